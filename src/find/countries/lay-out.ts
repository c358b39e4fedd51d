import type { Part } from '../columns/in-parts.js';
import { anyWordOf } from '../text/patterns.js';
import { COUNTRY_WORDS } from '../words/local.js';

const NAMES_COUNTRY = new RegExp(String.raw`(?:^|[\s_/])${anyWordOf(COUNTRY_WORDS)}(?![a-z])`, 'i');
export const MAX_LINE_PARTS = 256;

/** A source's parts as one text, with a table's row on one line, and where each part starts in it. */
export interface LaidOut {
  text: string;
  offsets: number[];
}

export function layOut(parts: Part[]): LaidOut {
  // A lone part may be a whole file, and is not copied.
  if (parts.length === 1) return { text: parts[0]!.text, offsets: [0] };
  const pieces: string[] = [];
  const offsets: number[] = [];
  let line: Part[] = [];
  let length = 0;
  for (const part of parts) {
    if (line.length === MAX_LINE_PARTS || startsLine(part, line)) line = [];
    const key = part.heading !== undefined && NAMES_COUNTRY.test(part.heading) ? 'country: ' : '';
    const joint = line.length === 0 ? `\n${key}` : `\t${key}`;
    line.push(part);
    pieces.push(joint, part.text);
    offsets.push(length + joint.length);
    length += joint.length + part.text.length;
  }
  return { text: pieces.join(''), offsets };
}

/** Where cells have no addresses, a row ends when a heading comes round again. */
export function startsLine(part: Part, before: Part[]): boolean {
  const { heading, location } = part;
  if (location.cell !== undefined) return rowOf(part) !== rowOf(before.at(-1));
  return heading === undefined || before.some((other) => other.heading === heading);
}

function rowOf(part: Part | undefined): string | undefined {
  return part?.location.cell?.replace(/^\D+/, '');
}

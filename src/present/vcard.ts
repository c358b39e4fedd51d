import type { Label } from '../find/match.js';
import { describePlace } from './place.js';
import type { Report, ReportedNumber } from './report.js';

const MAX_LINE_OCTETS = 75;
const TYPE_BY_LABEL: Partial<Record<Label, string>> = { fax: 'FAX', mobile: 'CELL', pager: 'PAGER' };
const encoder = new TextEncoder();

/** vCard 3.0 (RFC 2426), a card a number. */
export function toVcard(report: Report): string {
  return report.numbers
    .flatMap((number) => cardLines(number, report))
    .map((line) => `${fold(line)}\r\n`)
    .join('');
}

function cardLines(number: ReportedNumber, { sources }: Report): string[] {
  const { e164, international, extensions, occurrences } = number;
  const label = occurrences.find((occurrence) => occurrence.label)?.label;
  const type = (label && TYPE_BY_LABEL[label]) ?? (number.type === 'mobile' ? 'CELL' : 'VOICE');
  const notes = occurrences.slice(0, 1).map((first) => `${first.context} (${describePlace(first, sources)})`);
  return [
    'BEGIN:VCARD',
    'VERSION:3.0',
    `FN:${international}`,
    'N:;;;;',
    `TEL;TYPE=${type}:${e164}`,
    // A comma is a pause to every dialler; Android's would dial `;ext=12` as more digits.
    ...extensions.map((extension) => `TEL;TYPE=${type}:${e164},${extension}`),
    ...notes.map((note) => `NOTE:${escapeText(note)}`),
    'END:VCARD',
  ];
}

function escapeText(text: string): string {
  return text.replace(/[\\,;]/g, '\\$&').replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

/** Folds between characters, never inside one (RFC 2425, 5.8.1). */
function fold(line: string): string {
  const { read } = encoder.encodeInto(line, new Uint8Array(MAX_LINE_OCTETS));
  return read === line.length ? line : `${line.slice(0, read)}\r\n${fold(` ${line.slice(read)}`)}`;
}

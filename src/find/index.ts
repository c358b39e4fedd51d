import type { FindOptions, Match } from './match.js';
import { isPlain, MAYBE_DIGIT, PlainText } from './text/normalize.js';
import { matchesAt } from './text/patterns.js';
import { Search } from './search.js';

/** Normalising copies a text, so a long one is cut up first: most sections of prose then need no copy. */
const SECTION_CHARACTERS = 16 * 1024;
/** No label, list or table reaches across a blank line that this much prose follows. */
const PROSE = /\P{Nd}{200}/uy;
const LONE_CARRIAGE_RETURN = /\r(?!\n)/g;

/** Every occurrence of a valid number, in text order. */
export function findMatches(text: string, options: FindOptions): Match[] {
  // Most cells of a table end here.
  if (!MAYBE_DIGIT.test(text)) return [];
  if (text.includes('\r')) text = text.replace(LONE_CARRIAGE_RETURN, '\n');
  if (isPlain(text)) return new Search(text, options).findAll();
  const sections: Match[][] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = endOfSection(text, start);
    sections.push(searchSection(text.slice(start, end), start, options));
  }
  return sections.flat();
}

function endOfSection(text: string, start: number): number {
  let end = start + SECTION_CHARACTERS;
  do end = text.indexOf('\n\n', end + 1);
  while (end >= 0 && !matchesAt(PROSE, text, end));
  return end < 0 ? text.length : end;
}

function searchSection(section: string, offset: number, options: FindOptions): Match[] {
  const plain = new PlainText(section);
  const matches = new Search(plain.text, options).findAll();
  for (const match of matches) {
    match.start = offset + plain.originalStart(match.start);
    match.end = offset + plain.originalEnd(match.end);
  }
  return matches;
}

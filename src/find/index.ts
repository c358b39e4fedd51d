import type { Listener } from './collector.js';
import type { FindOptions, Match } from './match.js';
import { Search } from './search.js';
import { MAYBE_DIGIT } from './text/normalize.js';
import { forEachSection } from './text/sections.js';

// The stages, each a folder:
//
//   text/      folds digits, spaces and dashes to ASCII, and keeps the offsets
//   runs/      finds groups of digits and what stands between them
//   readings/  picks the valid numbers that explain a run best, by the plans of numbering/
//   evidence/  reads the labels and headers around each, by the tables of words/
//   rules/     decides whether it is a phone number, and how surely
//   details/   adds extensions, shared endings and vanity numbers
//
// `search.ts` takes each run as far as its readings, and `collector.ts` takes each reading through the rest.

/** Every occurrence of a valid number, in text order. */
export function findMatches(text: string, options: FindOptions): Match[] {
  const matches: Match[] = [];
  search(text, options, { onMatch: (match) => matches.push(match) });
  return matches;
}

export function search(text: string, options: FindOptions, listener: Listener): void {
  // Most cells of a table end here.
  if (MAYBE_DIGIT.test(text)) forEachSection(text, (section) => new Search(section, options, listener).run());
}

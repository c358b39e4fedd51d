import { describeNumber, type NumberFacts } from '../find/format.js';
import type { Findings, SourceSummary } from '../sift/findings.js';
import type { LeftOut } from '../sift/left-out.js';
import type { Details } from '../sift/tally.js';

export interface ReportedNumber extends NumberFacts, Details {
  extensions: string[];
}

export interface Report {
  numbers: ReportedNumber[];
  sources: SourceSummary[];
  /** The first of what looks like a phone number and is not among `numbers`, and how many there are in all. */
  leftOut: LeftOut[];
  leftOutCount: number;
}

export function toReport({ tally, sources }: Findings): Report {
  const numbers = [...tally.details].map(([e164, details]) => ({
    ...describeNumber(e164),
    extensions: tally.lines.extensionsOf(e164).filter((extension) => extension !== undefined),
    ...details,
  }));
  return { numbers, sources, leftOut: tally.leftOut.items, leftOutCount: tally.leftOut.count };
}

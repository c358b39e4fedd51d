import { describeNumber, type NumberFacts } from '../find/format.js';
import type { Findings, SourceSummary } from '../sift/findings.js';
import type { Details } from '../sift/tally.js';

export interface ReportedNumber extends NumberFacts, Details {
  extensions: string[];
}

export interface Report {
  numbers: ReportedNumber[];
  sources: SourceSummary[];
}

export function toReport({ tally, sources }: Findings): Report {
  const numbers = [...tally.details].map(([e164, details]) => ({
    ...describeNumber(e164),
    extensions: tally.lines.extensionsOf(e164).filter((extension) => extension !== undefined),
    ...details,
  }));
  return { numbers, sources };
}

import { describeNumber, type NumberFacts } from '../find/format.js';
import type { Findings, SourceSummary } from '../sift/index.js';
import type { TalliedNumber } from '../sift/tally.js';

export interface ReportedNumber extends NumberFacts, TalliedNumber {
  extensions: string[];
}

export interface Report {
  numbers: ReportedNumber[];
  sources: SourceSummary[];
}

export function toReport({ tally, sources }: Findings): Report {
  const numbers = new Map<string, ReportedNumber>();
  for (const [e164, tallied] of tally.numbers)
    numbers.set(e164, { ...describeNumber(e164), extensions: [], ...tallied });
  for (const line of tally.lines) {
    const [e164 = '', extension] = line.split(';');
    if (extension) numbers.get(e164)?.extensions.push(extension);
  }
  return { numbers: [...numbers.values()], sources };
}

import type { Findings, SourceSummary } from '../sift/findings.js';
import { storeSource } from '../sift/stored.js';
import { toCsv } from './csv.js';
import { toList, type ListOptions } from './list.js';
import { pack, type Packed } from './packed.js';
import { describePlace } from './place.js';
import { toReport } from './report.js';
import { toVcard } from './vcard.js';

export type Shape = 'list' | 'report' | 'csv' | 'vcard';

export interface PresentOptions extends ListOptions {
  /** `stored` is for a job's source, whose findings are merged later. */
  shape: Shape | 'stored';
  /** For a terminal, which has no report to show the warnings in. */
  explains?: boolean;
}

/** A finished response body, so that a huge report is never walked on the server's event loop. */
export interface Answer {
  body: Packed;
  /** How many parts were skipped and files unreadable. */
  skipped: number;
  /** How many things look like a phone number and are not in the answer. */
  leftOutCount: number;
  /** If so, the body is JSON whatever shape was asked for, since it goes inside a problem. */
  isPartial: boolean;
  firstError?: SourceSummary['error'];
  /** Only with `explains`: what was skipped, unreadable and left out, each under its file's name. */
  messages?: { warnings: string[]; errors: string[]; leftOut: string[] };
}

const PRESENTERS: Record<PresentOptions['shape'], (findings: Findings, options: ListOptions) => string> = {
  list: (findings, options) => JSON.stringify(toList(findings, options)),
  report: (findings) => JSON.stringify(toReport(findings)),
  csv: (findings) => toCsv(toReport(findings)),
  stored: storeSource,
  vcard: (findings) => toVcard(toReport(findings)),
};

export function present(findings: Findings, options: PresentOptions): Answer {
  const { sources, isPartial = false } = findings;
  const shape = isPartial && (options.shape === 'csv' || options.shape === 'vcard') ? 'report' : options.shape;
  const warnings = sources.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`));
  const errors = sources.flatMap(({ error }) => error?.detail ?? []);
  return {
    body: pack(PRESENTERS[shape](findings, options)),
    skipped: warnings.length + errors.length,
    leftOutCount: findings.tally.leftOut.count,
    isPartial,
    firstError: sources.find(({ error }) => error)?.error,
    ...(options.explains && { messages: { warnings, errors, leftOut: describeLeftOut(findings) } }),
  };
}

function describeLeftOut({ tally: { leftOut }, sources }: Findings): string[] {
  const lines = leftOut.items.map((item) => `${describePlace(item, sources)}: Left out ${item.text}. ${item.detail}`);
  const unlisted = leftOut.count - lines.length;
  return unlisted > 0 ? [...lines, `Left out ${unlisted} more.`] : lines;
}

import type { Findings } from '../sift/index.js';
import { toCsv } from './csv.js';
import { toList, type ListOptions } from './list.js';
import { toReport } from './report.js';
import { toVcard } from './vcard.js';

export type Shape = 'list' | 'report' | 'csv' | 'vcard';

export interface PresentOptions extends ListOptions {
  shape: Shape;
}

/** A finished response body, so that a huge report is never walked on the server's event loop. */
export interface Answer {
  body: Uint8Array;
  /** The parts that were skipped and the files that were unreadable, each under its file's name. */
  warnings: string[];
  errors: string[];
}

const PRESENTERS: Record<Shape, (findings: Findings, options: ListOptions) => string> = {
  list: (findings, options) => JSON.stringify(toList(findings, options)),
  report: (findings) => JSON.stringify(toReport(findings)),
  csv: (findings) => toCsv(toReport(findings)),
  vcard: (findings) => toVcard(toReport(findings)),
};

export function present(findings: Findings, options: PresentOptions): Answer {
  return {
    body: Buffer.from(PRESENTERS[options.shape](findings, options)),
    warnings: findings.sources.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`)),
    errors: findings.sources.flatMap(({ error }) => error?.detail ?? []),
  };
}

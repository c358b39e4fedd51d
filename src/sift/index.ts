import { SiftError, type ErrorCode } from '../errors.js';
import type { Limits } from '../settings/limits.js';
import type { EngineName } from '../ocr/choose-engine.js';
import { Budget } from '../read/budget.js';
import type { OcrMode } from '../read/reading.js';
import type { Source } from '../read/source.js';
import { Tally, type TallyOptions } from './tally.js';

export interface SiftOptions extends TallyOptions {
  ocr: OcrMode;
  ocrEngine: EngineName;
  limits: Limits;
  /** Whether an unreadable file among several is noted on its source, rather than failing them all. */
  toleratesErrors: boolean;
}

export interface SourceSummary {
  name: string;
  type: string;
  warnings: string[];
  error?: { code: ErrorCode; detail: string };
}

export interface Findings {
  tally: Tally;
  sources: SourceSummary[];
}

export interface Progress {
  source: number;
  page: number;
  pages: number;
}

export function siftText(text: string, options: TallyOptions): Findings {
  const tally = new Tally(options);
  tally.add({ text, location: { line: 1 } }, 0);
  return { tally, sources: [{ name: 'text', type: 'txt', warnings: [] }] };
}

/** The sources may arrive one by one, so that only one is in memory at a time. */
export async function siftSources(
  input: AsyncIterable<Source>,
  options: SiftOptions,
  onProgress: (progress: Progress) => void,
): Promise<Findings> {
  const { readSource } = await import('../read/index.js');
  const tally = new Tally(options);
  const budget = new Budget(options.limits);
  const sources: SourceSummary[] = [];
  for await (const source of input) {
    const summary: SourceSummary = { name: source.name, type: 'unknown', warnings: [] };
    const index = sources.push(summary) - 1;
    try {
      await readSource(source, {
        ocr: options.ocr,
        ocrEngine: options.ocrEngine,
        budget,
        onType: (type) => (summary.type = type),
        onPassage: (passage) => tally.add(passage, index),
        onWarning: (message) => summary.warnings.push(message),
        onProgress: (page, pages) => onProgress({ source: index, page, pages }),
      });
    } catch (error) {
      if (!(error instanceof SiftError)) throw error;
      summary.error = { code: error.code, detail: `${source.name}: ${error.message}` };
      if (!options.toleratesErrors || error.code === 'too_large') throw asError(summary.error);
    }
  }
  // With nothing read, an empty report would pass for "no numbers here".
  if (sources[0]?.error && sources.every(({ error }) => error)) throw asError(sources[0].error);
  return { tally, sources };
}

function asError({ code, detail }: NonNullable<SourceSummary['error']>): SiftError {
  return new SiftError(code, detail);
}

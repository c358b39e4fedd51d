import type { Countries } from '../find/country.js';
import type { PostedText } from '../intake/posted-text.js';
import type { Upload } from '../intake/upload.js';
import type { Answer, PresentOptions } from '../present/index.js';
import type { Fields, RequestOptions } from '../settings/options.js';
import type { Progress, SiftOptions } from '../sift/index.js';

export type Input = { text: string } | { sources: Upload[] } | { posted: PostedText };

/** What the caller decides; the rest comes from the user's `fields`. */
export type JobSettings = Omit<SiftOptions & PresentOptions, keyof RequestOptions> & {
  /** For fields that name none. */
  countries: Countries;
};

export interface Job {
  input: Input;
  /** The options as the user gave them. Those in a posted text's own body win over them. */
  fields: Fields;
  settings: JobSettings;
  /** On the clock of `Date.now`, which the worker shares. */
  deadline: number;
  /** Aborting it withdraws the job, which then fails with the signal's reason. */
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

export interface Result {
  answer: Answer;
  /** For the log: where parsers threw on what was skipped. */
  trace?: string;
}

/** The parts of an input that travel on the worker's standard input. */
export function bodiesOf(input: Input): Uint8Array[] {
  if ('text' in input) return [];
  return 'posted' in input ? [input.posted.bytes] : input.sources.map(({ bytes }) => bytes);
}

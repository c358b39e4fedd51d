import type { ErrorCode } from '../errors.js';
import type { Answer, PresentOptions } from '../present/index.js';
import type { Source } from '../read/source.js';
import type { Progress, SiftOptions } from '../sift/index.js';

export type JobOptions = SiftOptions & PresentOptions;
export type Input = { text: string } | { sources: Source[] };

export interface Job {
  input: Input;
  options: JobOptions;
  /** Aborting it withdraws the job, or kills its worker; the job fails with the signal's reason. */
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

/** A source without its bytes. They follow on the worker's standard input, uncopied, when it asks for them. */
export type SourceStub = Omit<Source, 'bytes'> & { size: number };

export interface Order {
  input: { text: string } | { sources: SourceStub[] };
  options: JobOptions;
}

export type Outcome = { answer: Answer } | { error: { code: ErrorCode; message: string; stack?: string } };

export type WorkerMessage =
  | { kind: 'ready' }
  | { kind: 'wantsBytes'; source: number }
  | { kind: 'progress'; progress: Progress }
  | { kind: 'done'; outcome: Outcome; residentBytes: number };

import type { Pictures } from './pictures/pictures.js';
import type { Reading } from './reading.js';
import type { Source } from './source.js';

/** What a reader works with while it reads one file, be that the source or something nested in it. */
export interface Scope extends Omit<Reading, 'onType'> {
  pictures: Pictures;
  /** Reads a nested file. Answers with the error, already given as a warning, if it could not be read. */
  readAttachment: (name: string, load: () => Attachment | Promise<Attachment>) => Promise<Error | undefined>;
}

export type Attachment = Omit<Source, 'name'>;

export interface File extends Source {
  bytes: Buffer;
}

export type Reader = (file: File, scope: Scope) => Promise<void> | void;

import CFB from 'cfb';
import { asBuffer } from '../bytes.js';

export interface CompoundFile {
  has: (stream: string) => boolean;
  read: (stream: string) => Buffer | undefined;
}

/** The top-level streams of an OLE compound file, the container of doc, xls and msg. */
export function openCompoundFile(bytes: Buffer): CompoundFile {
  const container = CFB.parse(bytes.subarray());
  const find = (stream: string): CFB.CFB$Entry | null => CFB.find(container, `/${stream}`);
  return {
    has: (stream) => find(stream) !== null,
    read(stream) {
      const content = find(stream)?.content;
      return content && (content instanceof Uint8Array ? asBuffer(content) : Buffer.from(content));
    },
  };
}

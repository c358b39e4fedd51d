/** The same memory, with Buffer's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

const CHUNK_BYTES = 64 * 1024;

export type Chunks = Iterable<Buffer> | AsyncIterable<Buffer>;

/** For a parser that takes a stream, and would otherwise do all its work in one go. */
export function* chunksOf(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
}

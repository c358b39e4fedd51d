import { hash } from 'node:crypto';

/** Office encrypts some files that are merely read-only, with passwords that it tries by itself. */
export const BUILT_IN_PASSWORDS = { excel: 'VelvetSweatshop', powerPoint: '/01Hannes Ruescher/01' };

const SAMPLE_BYTES = 16;

export function digest(algorithm: string, ...parts: Buffer[]): Buffer {
  return hash(algorithm, Buffer.concat(parts), 'buffer');
}

export function utf16(password: string): Buffer {
  return Buffer.from(password, 'utf16le');
}

export function uint32(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

/** Whether a decrypted verifier is a sample and then its hash, as it is only under the right key. */
export function verifies(algorithm: string, verifier: Buffer): boolean {
  const expected = digest(algorithm, verifier.subarray(0, SAMPLE_BYTES));
  return expected.equals(verifier.subarray(SAMPLE_BYTES, SAMPLE_BYTES + expected.length));
}

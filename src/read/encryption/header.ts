/** Offsets in the header of the ciphers that are described in binary ([MS-OFFCRYPTO] 2.3.2 and 2.3.3). */
const HEADER = { size: 8, start: 12, keyBits: 28 };
const VERIFIER = { salt: 4, sample: 20, hashSize: 36, hash: 40 };

/** What a key is made from and tested with. */
export interface KeyHeader {
  keyBits: number;
  salt: Buffer;
  /** Sixteen random bytes and then their hash, encrypted. */
  verifier: Buffer;
}

/** `info` starts with the cipher's version. */
export function readKeyHeader(info: Buffer): KeyHeader {
  const rest = info.subarray(HEADER.start + info.readUInt32LE(HEADER.size));
  return {
    keyBits: info.readUInt32LE(HEADER.keyBits),
    salt: rest.subarray(VERIFIER.salt, VERIFIER.sample),
    verifier: Buffer.concat([rest.subarray(VERIFIER.sample, VERIFIER.hashSize), rest.subarray(VERIFIER.hash)]),
  };
}

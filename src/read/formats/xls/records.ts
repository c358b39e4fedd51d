const RECORD_HEADER_BYTES = 4;
/** Formula, LabelSst, Number, Label and RK ([MS-XLS] 2.3). */
const CELL_RECORDS = new Set([0x06, 0xfd, 0x203, 0x204, 0x27e]);
const RUN_OF_NUMBERS = 0xbd;
const BYTES_A_NUMBER = 6;

export function* records(stream: Buffer): Generator<{ type: number; data: Buffer }> {
  for (let offset = 0; offset + RECORD_HEADER_BYTES <= stream.length;) {
    const type = stream.readUInt16LE(offset);
    const start = offset + RECORD_HEADER_BYTES;
    offset = start + stream.readUInt16LE(offset + 2);
    yield { type, data: stream.subarray(start, offset) };
  }
}

/** How many cells of a workbook stream have a value. */
export function cellCount(stream: Buffer = Buffer.alloc(0)): number {
  let count = 0;
  for (const { type, data } of records(stream)) {
    if (CELL_RECORDS.has(type)) count++;
    else if (type === RUN_OF_NUMBERS) count += data.length / BYTES_A_NUMBER - 1;
  }
  return count;
}

/** Where the WordDocument stream's header names the list of pages of character formats ([MS-DOC] 2.5.6). */
const PAGE_LIST = { offset: 0xfa, length: 0xfe };
const PAGE_BYTES = 512;
const DELETED_PROPERTY = 0x0800;
const POSITION_PROPERTY = 0x2a48;
const SUPERSCRIPT = 1;
/** By a property's top three bits. 0 means that its first byte tells. */
const OPERAND_BYTES = [1, 1, 2, 4, 2, 2, 0, 3];

type Mark = 'deleted' | 'raised';

/** By offsets into the WordDocument stream. */
export interface MarkedRun {
  mark: Mark;
  start: number;
  end: number;
}

/** The runs of text that are tracked deletions or superscripts, in the order in which they are stored. */
export function markedRuns(main: Buffer, table: Buffer): MarkedRun[] {
  const list = table.subarray(main.readUInt32LE(PAGE_LIST.offset)).subarray(0, main.readUInt32LE(PAGE_LIST.length));
  // The list holds n + 1 offsets and then n page numbers; a page, m + 1 offsets and then m places of formats.
  const pages = (list.length - 4) / 8;
  const runs: MarkedRun[] = [];
  for (let index = 0; index < pages; index++) {
    const page = main.subarray(list.readUInt32LE((pages + 1 + index) * 4) * PAGE_BYTES);
    const count = page.readUInt8(PAGE_BYTES - 1);
    for (let run = 0; run < count; run++) {
      const place = 2 * page.readUInt8((count + 1) * 4 + run);
      const mark = place > 0 && markOf(page.subarray(place + 1, place + 1 + page.readUInt8(place)));
      if (mark) runs.push({ mark, start: page.readUInt32LE(run * 4), end: page.readUInt32LE((run + 1) * 4) });
    }
  }
  return runs;
}

function markOf(properties: Buffer): Mark | undefined {
  let mark: Mark | undefined;
  for (let offset = 0; offset + 2 < properties.length;) {
    const property = properties.readUInt16LE(offset);
    const operand = properties.readUInt8(offset + 2);
    if (property === DELETED_PROPERTY && operand % 2 === 1) return 'deleted';
    if (property === POSITION_PROPERTY && operand === SUPERSCRIPT) mark = 'raised';
    offset += 2 + (OPERAND_BYTES[property >> 13] || operand + 1);
  }
  return mark;
}

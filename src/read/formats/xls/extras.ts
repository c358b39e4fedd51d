import type { Scope } from '../../scope.js';
import { offerOfficeArt } from '../office-art.js';
import { marginText } from '../xlsx/margin-text.js';
import { records } from './records.js';

/** Record types ([MS-XLS] 2.3). */
const RECORD = { header: 0x14, footer: 0x15, continuation: 0x3c, object: 0x5d, drawings: 0xeb, textBox: 0x1b6 };
const COMMENT_OBJECT = 0x19;

/** Reads what SheetJS passes over in an Excel 97 workbook stream: headers, footers, text boxes and pictures. */
export async function readExtras(stream: Buffer, scope: Scope): Promise<void> {
  const drawings: Buffer[] = [];
  let previous = 0;
  let isComment = false;
  for (const { type, data } of records(stream)) {
    if (type === RECORD.header || type === RECORD.footer) {
      const part = type === RECORD.header ? 'header' : 'footer';
      scope.onPassage({ text: marginText(flaggedText(data.subarray(2))), location: { part } });
    } else if (type === RECORD.object) isComment = data[4] === COMMENT_OBJECT;
    else if (type === RECORD.continuation && previous === RECORD.textBox && !isComment) {
      scope.onPassage({ text: flaggedText(data), location: { part: 'drawing' } });
    }
    const isDrawing = type === RECORD.drawings || (type === RECORD.continuation && previous === RECORD.drawings);
    if (isDrawing) drawings.push(data);
    previous = isDrawing ? RECORD.drawings : type;
  }
  await offerOfficeArt(Buffer.concat(drawings), scope);
}

/** Text behind a byte that says whether its characters take two bytes or one. */
function flaggedText(data: Buffer): string {
  return data.toString(data[0] === 1 ? 'utf16le' : 'latin1', 1);
}

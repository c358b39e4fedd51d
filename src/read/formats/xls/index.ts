import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel';
import { SiftError } from '../../../errors.js';
import { MB } from '../../../limits.js';
import { Archive } from '../../containers/archive.js';
import { openCompoundFile } from '../../containers/compound-file.js';
import { signatureOf } from '../../detect/signatures.js';
import { cellAddress } from '../../layout/cell-address.js';
import { emitLink } from '../../layout/links.js';
import { Table, type Cell } from '../../layout/table.js';
import type { Location } from '../../passage.js';
import { passwordProtected } from '../../refusals.js';
import type { File, Scope } from '../../scope.js';
import { numberText } from '../xlsx/number-text.js';
import { readExtras } from './extras.js';
import { cellCount } from './records.js';

/** SheetJS holds every cell in memory. */
const MOST_CELLS = 200_000;
const MOST_XLSB_BYTES = 12 * MB;

XLSX.set_cptable(codePages);

/** Excel's binary workbooks, xls and xlsb. */
export async function read({ bytes }: File, scope: Scope): Promise<void> {
  if (signatureOf(bytes) === 'zip') return readXlsb(bytes, scope);
  const streams = openCompoundFile(bytes);
  const stream = streams.read('Workbook');
  if (cellCount(stream ?? streams.read('Book')) > MOST_CELLS)
    throw tooLarge(`${MOST_CELLS.toLocaleString('en')} cells`);
  readCells(bytes, scope);
  if (stream) await readExtras(stream, scope);
}

/** SheetJS inflates with no bound and no check, so every entry is first inflated here. */
async function readXlsb(bytes: Buffer, scope: Scope): Promise<void> {
  const archive = await Archive.open(bytes, scope.budget);
  let inflatedBytes = 0;
  for (const entry of archive.files()) {
    const content = await entry.read();
    inflatedBytes += content.length;
    if (inflatedBytes > MOST_XLSB_BYTES) throw tooLarge(`${MOST_XLSB_BYTES / MB} MB`);
    if (entry.name.startsWith('xl/media/')) await scope.pictures.offerFile(() => content, {});
  }
  readCells(bytes, scope);
}

function tooLarge(limit: string): SiftError {
  return new SiftError('too_large', `The binary workbook holds over ${limit}. Save it as xlsx or csv and resend it.`);
}

function readCells(bytes: Buffer, scope: Scope): void {
  const { SheetNames, Sheets } = parse(bytes);
  for (const sheet of SheetNames) {
    const table = new Table(scope, (row, column) => ({ sheet, cell: cellAddress(row, column) }));
    const rows = (Sheets[sheet]?.['!data'] ?? []) as (XLSX.CellObject | undefined)[][];
    rows.forEach((objects, row) => {
      const cells: Cell[] = [];
      objects.forEach((object, column) => {
        const text = object ? textOf(object).trim() : '';
        if (text !== '') cells.push({ text, column });
        if (object?.l ?? object?.c) readLinkAndComments(object, scope, { sheet, cell: cellAddress(row, column) });
      });
      table.addRow(row, cells);
    });
  }
}

function parse(bytes: Buffer): XLSX.WorkBook {
  try {
    return XLSX.read(bytes, { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false });
  } catch (error) {
    // SheetJS has no error codes.
    throw /password|encrypt/i.test(String(error)) ? passwordProtected('The workbook') : error;
  }
}

function textOf({ t: type, v: value, z: format }: XLSX.CellObject): string {
  if (type === 'n' && typeof value === 'number') return numberText(value, format);
  return typeof value === 'string' ? value : '';
}

function readLinkAndComments({ l: link, c: comments = [] }: XLSX.CellObject, scope: Scope, location: Location): void {
  emitLink(scope, link?.Target, location);
  for (const { t: text = '' } of comments) scope.onPassage({ text, location: { ...location, part: 'comment' } });
}

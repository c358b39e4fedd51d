import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel';
import { cellAddress } from '../layout/cell-address.js';
import { emitLink } from '../layout/links.js';
import { Table, type Cell } from '../layout/table.js';
import type { Location } from '../passage.js';
import { passwordProtected } from '../refusals.js';
import type { File, Scope } from '../scope.js';
import { numberText } from './xlsx/number-text.js';

XLSX.set_cptable(codePages);

/** Excel's binary workbooks, xls and xlsb. */
export function read({ bytes }: File, scope: Scope): void {
  const { SheetNames, Sheets } = parse(bytes);
  for (const sheet of SheetNames) {
    const table = new Table(scope, (row, column) => ({ sheet, cell: cellAddress(row, column) }));
    const rows = (Sheets[sheet]?.['!data'] ?? []) as (XLSX.CellObject | undefined)[][];
    rows.forEach((objects, row) => {
      const cells: Cell[] = [];
      objects.forEach((object, column) => {
        const text = object ? textOf(object).trim() : '';
        if (text !== '') cells.push({ text, column });
        if (object?.l ?? object?.c) readExtras(object, scope, { sheet, cell: cellAddress(row, column) });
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

function readExtras({ l: link, c: comments = [] }: XLSX.CellObject, scope: Scope, location: Location): void {
  emitLink(scope, link?.Target, location);
  for (const { t: text = '' } of comments) scope.onPassage({ text, location: { ...location, part: 'comment' } });
}

import { Form } from '../../layout/form.js';
import { partNamed } from '../../layout/parts/names.js';
import { fitsBox } from '../../layout/parts/piece.js';
import type { Scope } from '../../scope.js';
import { withUnixLineEnds } from '../txt.js';
import type { Run } from './runs.js';

/** In heights of a field. */
const MOST_GAP = { betweenBoxes: 2, afterLabel: 12 };
/** What a form prints between its boxes. */
const ORNAMENT = /^[\s()_./\p{Pd}]*$/u;
const NUMBER_AFTER_CODE = 'Phone';

/** The part of pdf.js's annotation data that is about a filled field. */
export interface FilledField {
  rect: [left: number, bottom: number, right: number, top: number];
  fieldName?: string;
  alternativeText?: string;
  fieldValue?: string | string[] | null;
}

/** `printed` is the page's text, which labels the boxes that the file gives no telling name. */
export function readFields(fields: FilledField[], printed: Run[], page: number, scope: Scope): void {
  const form = new Form(scope);
  let last: { field: FilledField; text: string; heading?: string } | undefined;
  for (const field of inRows(fields)) {
    const text = withUnixLineEnds([field.fieldValue].flat().join('\t'));
    let heading = nameOf(field);
    if (fitsBox(text) && !partNamed(heading)) {
      const before = last && fitsBox(last.text) && follows(field, last.field) ? partNamed(last.heading) : undefined;
      const inherited = before?.role === 'number' || last?.text.length === 1 ? last?.heading : NUMBER_AFTER_CODE;
      heading = labelOf(field, printed, last?.field) ?? (before?.isTelling ? inherited : heading);
    }
    form.add({ text, heading, location: { page, part: 'field' } });
    last = { field, text, heading };
  }
  form.end();
}

/** In the file's order, but from left to right where several in turn share a row. */
function inRows(fields: FilledField[]): FilledField[] {
  const rows: FilledField[][] = [];
  for (const field of fields) {
    const row = rows.at(-1);
    if (row && isLevel(row[0]!, (field.rect[1] + field.rect[3]) / 2)) row.push(field);
    else rows.push([field]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.rect[0] - b.rect[0]));
}

/** A full name is a path, such as `form1[0].phone[0].area[0]`. */
function nameOf({ alternativeText, fieldName = '' }: FilledField): string | undefined {
  const path = fieldName.split('.').filter((name) => /\D/.test(name));
  const names = [alternativeText, path.at(-1), path.slice(-2).join(' ')].filter(Boolean);
  // A tooltip may be the same for all the parts of a number, which only their names tell apart.
  const codeName = names.find((name) => partNamed(name)?.isTelling && partNamed(name)?.role !== 'number');
  return codeName ?? names.find((name) => partNamed(name)?.isTelling) ?? names[0];
}

function follows(field: FilledField, before: FilledField): boolean {
  const [left, bottom, , top] = field.rect;
  return isLevel(before, (bottom + top) / 2) && left - before.rect[2] < MOST_GAP.betweenBoxes * (top - bottom);
}

/** The words just left of a field, and right of the field before it, if they name a part of a number. */
function labelOf(field: FilledField, printed: Run[], before: FilledField | undefined): string | undefined {
  const [left, bottom, , top] = field.rect;
  const edge = before && isLevel(before, (bottom + top) / 2) ? before.rect[0] : -Infinity;
  const beside = printed.filter(
    ({ text, start, end, baseline }) =>
      isLevel(field, baseline) &&
      start > edge &&
      start < left &&
      left - end < MOST_GAP.afterLabel * (top - bottom) &&
      !ORNAMENT.test(text),
  );
  const label = beside.sort((a, b) => a.start - b.start).at(-1)?.text;
  return partNamed(label) ? label : undefined;
}

function isLevel({ rect: [, bottom, , top] }: FilledField, y: number): boolean {
  return y > bottom - (top - bottom) / 4 && y < top;
}

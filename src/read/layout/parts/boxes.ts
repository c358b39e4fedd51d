import type { Cell } from '../table.js';
import { fitsBox } from './index.js';
import { partNamed } from './names.js';

const LEAST_COMB_BOXES = 7;
const FIGURE = /^[\d.,]+$/;

/**
 * The name of each cell that is one of several boxes behind a label, as in `Phone | 416 | 555 | 0123`, or under a
 * header that spans them. `above` gives a column's header, and `previous` is the row before.
 */
export function namesOfBoxes(
  cells: Cell[],
  previous: Cell[],
  above: (column: number) => string | undefined,
): Map<Cell, string> {
  const names = new Map<Cell, string>();
  for (let start = 0, end = 0; start < cells.length - 1; start = ++end) {
    while (end < cells.length && fitsBox(cells[end]!.text)) end++;
    if (end - start < 2) continue;
    const boxes = cells.slice(start, end);
    const label = cells[start - 1]?.text;
    const isComb = boxes.length >= LEAST_COMB_BOXES && boxes.every(({ text }) => text.length === 1);
    let name = partNamed(label)?.isTelling && (isComb || !continuesFigures(boxes, previous)) ? label : undefined;
    for (const box of boxes) {
      const header = above(box.column);
      // Under a header of its own, a cell is that column's. A form's first row may pass for headers, though.
      if (partNamed(header)?.isTelling) name = header;
      else if (header !== undefined && (name !== label || (!isComb && boxes.every(({ column }) => above(column)))))
        name = undefined;
      if (name !== undefined) names.set(box, name);
    }
  }
  return names;
}

/** In a table of costs, `Telephone` is a row like the one before it. */
function continuesFigures(boxes: Cell[], previous: Cell[]): boolean {
  const figures = new Set(previous.filter(({ text }) => FIGURE.test(text)).map(({ column }) => column));
  return boxes.every(({ column }) => figures.has(column)) && !previous.some(({ text }) => partNamed(text)?.isTelling);
}

import type { Run } from './runs.js';

/** All in ems. Between `tight` and `column`, a gap is a space unless the lines around it show a column there. */
const GAP = { overlap: -1, space: 0.15, tight: 0.4, column: 1.25 };
const ALIGNED = 0.05;
const RAISED = { shift: 0.2, size: 0.85 };
const LEAST_JUSTIFIED_WORDS = 4;
/** A drawing's labels can make one line of any length; they are no table. */
const MOST_COLUMNS = 100;

/** Joins a line's runs into cells, parting them where the gap is more than a space. */
export function cellsOf(line: Run[], neighbours: Run[][]): Run[] {
  const widest = isJustified(line) ? Infinity : GAP.column;
  const grids = neighbours.filter(({ length }) => Math.max(length, line.length) <= MOST_COLUMNS);
  const cells: Run[] = [];
  line.forEach((run, index) => {
    const [last, cell] = [line[index - 1], cells.at(-1)];
    if (last && cell && !isParted(last, run, widest, grids)) {
      cell.text += gap(last, run) > GAP.space ? ` ${run.text}` : run.text;
      cell.end = run.end;
    } else cells.push({ ...run });
  });
  return cells;
}

function isParted(left: Run, right: Run, widest: number, neighbours: Run[][]): boolean {
  const width = gap(left, right);
  if (width >= widest || width <= GAP.overlap || isNoteMark(left, right) || isNoteMark(right, left)) return true;
  if (width < GAP.tight || isTypedSpace(left, width)) return false;
  return neighbours.some((line) => line.some((run, index) => sharesGutter([left, right], [line[index - 1], run])));
}

function gap(left: Run, right: Run): number {
  return (right.start - left.end) / Math.min(left.size, right.size);
}

/** A line of prose that was stretched to the margins has one word a run, and every gap alike. */
function isJustified(line: Run[]): boolean {
  if (line.length < LEAST_JUSTIFIED_WORDS || line.some(({ text }) => text.includes(' '))) return false;
  const gaps = line.slice(1).map((run, index) => gap(line[index] ?? run, run));
  const isRagged = new Set(line.map(({ text }) => text.length)).size > 2;
  return isRagged && gaps.every((width) => Math.abs(width - (gaps[0] ?? 0)) < ALIGNED);
}

/** In a typewriter font a space is as wide as any character, and lines up with those in other lines by itself. */
function isTypedSpace({ text, start, end, size }: Run, width: number): boolean {
  return Math.abs((end - start) / text.length / size - width) < ALIGNED / 2;
}

/** Whether another line has a gap too, where the text before both ends alike or the text after both stands alike. */
function sharesGutter([left, right]: [Run, Run], [otherLeft, otherRight]: [Run | undefined, Run]): boolean {
  if (!otherLeft || gap(otherLeft, otherRight) < GAP.tight) return false;
  const shifts = [left.end - otherLeft.end, right.start - otherRight.start, right.end - otherRight.end];
  return (
    shifts.some((shift) => Math.abs(shift) < ALIGNED * right.size) &&
    otherLeft.end < right.start &&
    left.end < otherRight.start
  );
}

function isNoteMark(base: Run, mark: Run): boolean {
  const isRaised = mark.size < RAISED.size * base.size && mark.baseline - base.baseline > RAISED.shift * base.size;
  return isRaised && /^\d/.test(mark.text);
}

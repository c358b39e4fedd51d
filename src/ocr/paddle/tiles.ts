import { boxAround, contains, type Strip } from '../lines/strip.js';
import type { Box } from '../page.js';
import type { Raster } from '../raster.js';

/** The detector's memory goes with the area of a tile. */
const TILE_CELLS = 32;
const CELL_PX = 16;
/** Fewer edge pixels than this in a cell are a speck or a ruled line. */
const LEAST_EDGE_PIXELS = 6;

/** Tiles over every part of the page that shows edges of at least `contrast`, outside the lines already known. */
export function tilesWithDetail(page: Raster, contrast: number, known: Strip[]): Box[] {
  const busy = busyCells(page, contrast);
  for (const strip of known) clearCells(busy, strip);
  const tiles: Box[] = [];
  for (const [top, bottom] of divide(busy.height)) {
    for (const [left, right] of divide(busy.width)) {
      const columns: number[] = [];
      const rows: number[] = [];
      // A busy cell claims its neighbours, in the next tile too: the end of a line may be too faint to count.
      for (let row = Math.max(0, top - 1); row <= Math.min(bottom, busy.height - 1); row++) {
        for (let column = Math.max(0, left - 1); column <= Math.min(right, busy.width - 1); column++) {
          if (!busy.data[row * busy.width + column]) continue;
          columns.push(column);
          rows.push(row);
        }
      }
      if (rows.length === 0) continue;
      const [x, width] = span(columns, left, right, page.width);
      const [y, height] = span(rows, top, bottom, page.height);
      tiles.push({ x, y, width, height });
    }
  }
  return tiles;
}

function busyCells({ data, width, height }: Raster, contrast: number): Raster {
  const columns = Math.ceil(width / CELL_PX);
  const rows = Math.ceil(height / CELL_PX);
  const across = new Uint16Array(columns * rows);
  const down = new Uint16Array(columns * rows);
  for (let y = 0; y < height - 2; y++) {
    const firstCell = Math.floor(y / CELL_PX) * columns;
    for (let x = 0, i = y * width; x < width - 2; x++, i++) {
      if (Math.abs(data[i]! - data[i + 2]!) >= contrast) across[firstCell + Math.floor(x / CELL_PX)]!++;
      if (Math.abs(data[i]! - data[i + 2 * width]!) >= contrast) down[firstCell + Math.floor(x / CELL_PX)]!++;
    }
  }
  const busy = Uint8Array.from(across, (count, i) => Number(Math.min(count, down[i]!) >= LEAST_EDGE_PIXELS));
  return { data: busy, width: columns, height: rows };
}

function clearCells(cells: Raster, strip: Strip): void {
  const reach = { ...strip, length: strip.length + 2 * CELL_PX, height: 1.2 * strip.height + CELL_PX };
  const { x, y, width, height } = boxAround(reach, cells.width * CELL_PX, cells.height * CELL_PX);
  for (let row = Math.floor(y / CELL_PX); row * CELL_PX < y + height; row++) {
    for (let column = Math.floor(x / CELL_PX); column * CELL_PX < x + width; column++) {
      const middle = { x: (column + 0.5) * CELL_PX, y: (row + 0.5) * CELL_PX };
      if (contains(reach, middle)) cells.data[row * cells.width + column] = 0;
    }
  }
}

/** Even runs of cells, each from its first to just past its last. */
function divide(cells: number): [number, number][] {
  const parts = Math.ceil(cells / TILE_CELLS);
  const edge = (part: number): number => Math.round((part * cells) / parts);
  return Array.from({ length: parts }, (_, part) => [edge(part), edge(part + 1)]);
}

/** The start and size in pixels of the busy cells and their neighbours, within one tile and the page. */
function span(busy: number[], first: number, end: number, pageSide: number): [number, number] {
  const start = Math.max(first, Math.min(...busy) - 1) * CELL_PX;
  return [start, Math.min(Math.min(end, Math.max(...busy) + 2) * CELL_PX, pageSide) - start];
}

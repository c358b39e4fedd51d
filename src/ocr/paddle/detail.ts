import { boxAround, contains, type Strip } from '../lines/strip.js';
import type { Raster } from '../raster.js';

export const CELL_PX = 16;

/** What a cell must show to be worth the detector's time: so many edges of such contrast, both across and down. */
export interface Detail {
  contrast: number;
  edges: number;
}

/** One value a cell: 1 where the page shows such detail outside the lines already known. */
export function busyCells({ data, width, height }: Raster, { contrast, edges }: Detail, known: Strip[]): Raster {
  const columns = Math.ceil(width / CELL_PX);
  const rows = Math.ceil(height / CELL_PX);
  const across = new Uint8Array(columns * rows);
  const down = new Uint8Array(columns * rows);
  // Every other row is enough to find an edge.
  for (let y = 0; y < height - 2; y += 2) {
    const firstCell = Math.floor(y / CELL_PX) * columns;
    for (let x = 0, i = y * width; x < width - 2; x++, i++) {
      if (Math.abs(data[i]! - data[i + 2]!) >= contrast) across[firstCell + Math.floor(x / CELL_PX)]!++;
      if (Math.abs(data[i]! - data[i + 2 * width]!) >= contrast) down[firstCell + Math.floor(x / CELL_PX)]!++;
    }
  }
  const busy = across.map((count, i) => Number(Math.min(count, down[i]!) >= edges));
  for (const strip of known) clearCells({ data: busy, width: columns, height: rows }, strip);
  // A cell alone is a speck.
  const hasNeighbour = (i: number): boolean => [1, -1, columns, -columns].some((step) => busy[i + step] === 1);
  return { data: busy.map((isBusy, i) => Number(isBusy === 1 && hasNeighbour(i))), width: columns, height: rows };
}

function clearCells(cells: Raster, strip: Strip): void {
  const reach = { ...strip, length: strip.length + 2 * CELL_PX, height: strip.height + CELL_PX };
  const { x, y, width, height } = boxAround(reach, cells.width * CELL_PX, cells.height * CELL_PX);
  for (let row = Math.floor(y / CELL_PX); row * CELL_PX < y + height; row++) {
    for (let column = Math.floor(x / CELL_PX); column * CELL_PX < x + width; column++) {
      const middle = { x: (column + 0.5) * CELL_PX, y: (row + 0.5) * CELL_PX };
      if (contains(reach, middle)) cells.data[row * cells.width + column] = 0;
    }
  }
}

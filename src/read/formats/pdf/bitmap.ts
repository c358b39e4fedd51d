import type { Pixels } from '../../../ocr/page.js';

/** What OCR reads best and fastest. */
export const OCR_PIXELS = 4_000_000;
const BYTES_A_PIXEL: Record<number, number | undefined> = { 2: 3, 3: 4 };

/** A picture as pdf.js decodes it. `kind` is 2 for RGB and 3 for RGBA; else a bit is a pixel, and 0 is ink. */
export interface Bitmap {
  width: number;
  height: number;
  kind?: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** Grey on white, shrunk by a whole factor as far as OCR allows, and turned and flipped as `matrix` places it. */
export function uprightGrey(bitmap: Bitmap, [a = 1, b = 0, c = 0, d = -1]: number[]): Pixels {
  const isTurned = Math.abs(b) > Math.abs(a);
  // The unit square has the picture's first row at its top, y = 1; the page's y runs down.
  const isXReversed = (isTurned ? b : a) < 0;
  const isYReversed = (isTurned ? c : d) > 0;
  const factor = Math.max(1, Math.round(Math.sqrt((bitmap.width * bitmap.height) / OCR_PIXELS)));
  const columns = Math.max(1, Math.floor(bitmap.width / factor));
  const rows = Math.max(1, Math.floor(bitmap.height / factor));
  const data = new Uint8Array(columns * rows);
  const sums = new Float32Array(columns);
  for (let row = 0; row < rows; row++) {
    sums.fill(0);
    for (let line = 0; line < factor; line++) addRow(bitmap, row * factor + line, factor, sums);
    const y = isYReversed ? rows - 1 - row : row;
    for (let column = 0; column < columns; column++) {
      const x = isXReversed ? columns - 1 - column : column;
      data[isTurned ? x * rows + y : y * columns + x] = (sums[column] ?? 0) / (factor * factor);
    }
  }
  return { data, width: isTurned ? rows : columns, height: isTurned ? columns : rows, channels: 1 };
}

/** Adds the greys of one row of the bitmap to `sums`, `factor` pixels to each. */
function addRow({ width, kind = 1, data }: Bitmap, row: number, factor: number, sums: Float32Array): void {
  const step = BYTES_A_PIXEL[kind];
  const start = row * (step ? width * step : (width + 7) >> 3);
  for (let column = 0, x = 0; column < sums.length; column++) {
    let sum = sums[column] ?? 0;
    for (const end = x + factor; x < end; x++) {
      sum += step
        ? greyAt(data, start + x * step, step === 4)
        : (((data[start + (x >> 3)] ?? 255) >> (~x & 7)) & 1) * 255;
    }
    sums[column] = sum;
  }
}

function greyAt(data: Bitmap['data'], at: number, hasAlpha: boolean): number {
  const grey = (77 * (data[at] ?? 255) + 150 * (data[at + 1] ?? 255) + 29 * (data[at + 2] ?? 255)) >> 8;
  return hasAlpha ? 255 - ((255 - grey) * (data[at + 3] ?? 0)) / 255 : grey;
}

import { cropBox, toneQuantiles, type Raster } from '../raster.js';

/** In a line that is black on white, darker pixels are ink. */
export const INK_TONE = 155;
/** Stops bare paper's grain from being stretched into ink. */
const LEAST_INK_DEPTH = 0.12;
/** Keeps the ratio of ink to paper steady on a black ground. */
const LEAST_PAPER_TONE = 32;

/** A line as black on white, whatever its colours, with any shadow across it lifted. */
export function blackOnWhite(line: Raster): Raster {
  const { width, height } = line;
  const count = Math.max(1, Math.floor(width / height));
  const blockWidth = Math.floor(width / count);
  const blocks = Array.from({ length: count }, (_, i) => {
    const { data } = cropBox(line, { x: Math.floor((i * width) / count), y: 0, width: blockWidth, height });
    const [darkest = 0, dark = 0, median = 0, light = 0, lightest = 0] = toneQuantiles(
      data,
      [0.03, 0.2, 0.5, 0.8, 0.97],
    );
    return { dark, light, lean: lightest + darkest - 2 * median };
  });
  // Most of a line is paper, so the ink is at the extreme that lies further from the median.
  const inkIsLight = blocks.reduce((sum, { lean }) => sum + lean, 0) > 0;
  const papers = blocks.map(({ dark, light }) => Math.max(LEAST_PAPER_TONE, inkIsLight ? 255 - dark : light));

  const evened = new Uint8ClampedArray(line.data.length);
  for (let x = 0; x < width; x++) {
    const gain = 255 / interpolate(papers, (x * count) / width - 0.5);
    for (let i = x; i < evened.length; i += width)
      evened[i] = gain * (inkIsLight ? 255 - line.data[i]! : line.data[i]!);
  }
  const data = new Uint8Array(evened.buffer);
  const [ink = 0] = toneQuantiles(data, [0.01]);
  const gain = 255 / Math.max(255 - ink, 255 * LEAST_INK_DEPTH);
  for (let i = 0; i < evened.length; i++) evened[i] = 255 - gain * (255 - evened[i]!);
  return { data, width, height };
}

function interpolate(values: number[], place: number): number {
  const before = values[Math.floor(place)] ?? values[0]!;
  const after = values[Math.floor(place) + 1] ?? before;
  return before + (after - before) * (place - Math.floor(place));
}

import { arrangeRows, textAxis } from '../lines/rows.js';
import { contains, type Strip } from '../lines/strip.js';
import { scaleFor, type Raster } from '../raster.js';
import { ANY_DETAIL } from './detail.js';
import { detectAt } from './detect-at.js';
import type { Detector } from './detector.js';

const MOST_PIXELS = 2_500_000;
/** Keeps a very long page legible. */
const LEAST_SIDE_PX = 1000;
const SHORTEST_NUMBER_PX = 40;
const ZOOM = 2;
/** The scout finds a line up to this height whole; of a higher one it may find only pieces. */
const MOST_SURE_HEIGHT_PX = 20;
/** Of a strip's length. */
const LEAST_KNOWN_SHARE = 0.45;

/** Rough strips around the lines. The scout sees only small text, so it looks again and again as the page shrinks. */
export async function scoutLines(scout: Detector, page: Raster): Promise<Strip[]> {
  const legible = LEAST_SIDE_PX / Math.min(page.width, page.height);
  const first = Math.min(1, Math.max(scaleFor(page, MOST_PIXELS), legible));
  const lines: Strip[][] = [];
  let known: Strip[] = [];
  for (let scale = first; Math.max(page.width, page.height) * scale >= SHORTEST_NUMBER_PX; scale /= ZOOM) {
    const words = (await detectAt(scout, page, scale, ANY_DETAIL, [])).filter((word) => !isKnown(word, known));
    lines.push(arrangeRows(words, textAxis(words)).flat());
    known = [...known, ...words.filter(({ height }) => height * scale <= MOST_SURE_HEIGHT_PX)];
  }
  return lines.flat();
}

/** From afar, separate labels run together into a line of digits. */
function isKnown(strip: Strip, known: Strip[]): boolean {
  const inside = known.filter((other) => contains(strip, other));
  return inside.reduce((sum, { length }) => sum + length, 0) >= LEAST_KNOWN_SHARE * strip.length;
}

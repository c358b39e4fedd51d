import { forEachBlob } from '../lines/blobs.js';
import { INK_TONE } from '../lines/contrast.js';
import { cutOut } from '../lines/cut-out.js';
import { textAxis } from '../lines/rows.js';
import { contains, fitStrip, scaleStrip, type Strip } from '../lines/strip.js';
import { resize, scaleFor, scaleSize, toRaster, toSharp, type Raster } from '../raster.js';
import type { Detector } from './detector.js';
import { tilesWithDetail } from './tiles.js';

const OVERVIEW_PIXELS = 800_000;
/** Keeps a very long page legible in the overview. */
const OVERVIEW_LEAST_SIDE_PX = 560;
const ZOOM = 2.2;
const LEAST_USEFUL_ZOOM = 1.3;
const LARGEST_SCALE = 2;
const MOST_PIXELS = 12_000_000;
/** Lower lines than this are found in pieces, run together or not at all. */
const CLEAR_LINE_HEIGHT_PX = 10;
const FAINT_CONTRAST = 10;
const PLAIN_CONTRAST = 40;
const LEAST_MEAN_CHANCE = 0.5;
const LEAST_CORE_PIXELS = 12;
/** The model marks only the core of a line: this many of its thicknesses make the line's height. */
const CORES_A_LINE = 2;
const STACK_VIEW = { height: 24, margin: 0, stretch: 1 };

export async function findLines(detector: Detector, page: Raster): Promise<Strip[]> {
  const strips = await findLevelLines(detector, page);
  if (Math.abs(Math.sin(textAxis(strips))) < Math.SQRT1_2) return strips;
  // The model misses some lines on a page that lies on its side.
  const turned = await findLevelLines(detector, await toRaster(toSharp(page).rotate(90)));
  return turned.map((strip) => ({ ...strip, x: strip.y, y: page.height - strip.x, angle: strip.angle - Math.PI / 2 }));
}

/** Looks at the whole page small, then closer at any detail that no clear line explains. */
async function findLevelLines(detector: Detector, page: Raster): Promise<Strip[]> {
  const largest = Math.min(LARGEST_SCALE, scaleFor(page, MOST_PIXELS));
  const legible = OVERVIEW_LEAST_SIDE_PX / Math.min(page.width, page.height);
  const scale = Math.min(largest, Math.max(scaleFor(page, OVERVIEW_PIXELS), legible));
  const overview = await detectAt(detector, page, scale, FAINT_CONTRAST, []);

  const closeScale = Math.min(largest, scale * ZOOM);
  if (closeScale < scale * LEAST_USEFUL_ZOOM) return overview;
  const clear = overview.filter((strip) => strip.height * scale >= CLEAR_LINE_HEIGHT_PX && !isStack(page, strip));
  const close = await detectAt(detector, page, closeScale, PLAIN_CONTRAST, clear);
  return addNew(addNew(clear, close), overview);
}

/** From afar, a few lines of small print pass for one large line. Bare paper runs through them from end to end. */
function isStack(page: Raster, strip: Strip): boolean {
  const { data, width, height } = cutOut(page, strip, STACK_VIEW);
  const inks = Array.from({ length: height }, (_, y) =>
    data.subarray(y * width, (y + 1) * width).reduce((sum, tone) => sum + Number(tone < INK_TONE), 0),
  );
  const most = Math.max(...inks);
  const isFull = (ink: number): boolean => ink > most / 2;
  const between = inks.slice(inks.findIndex(isFull), inks.findLastIndex(isFull));
  return between.some((ink, y) => ink < most / 10 && y > 0.2 * between.length && y < 0.8 * between.length);
}

function addNew(known: Strip[], others: Strip[]): Strip[] {
  const isNew = (other: Strip): boolean => !known.some((strip) => contains(strip, other) || contains(other, strip));
  return [...known, ...others.filter(isNew)];
}

async function detectAt(
  detector: Detector,
  page: Raster,
  scale: number,
  contrast: number,
  known: Strip[],
): Promise<Strip[]> {
  const scaled = await resize(page, scaleSize(page, scale));
  const scaledKnown = known.map((strip) => scaleStrip(strip, scale));
  const map = await detector.mapText(scaled, tilesWithDetail(scaled, contrast, scaledKnown));
  const strips: Strip[] = [];
  forEachBlob(map, ({ points, meanTone }) => {
    if (points.count < LEAST_CORE_PIXELS || meanTone < LEAST_MEAN_CHANCE * 255) return;
    const core = fitStrip(points);
    const thickness = points.count / core.length;
    const height = thickness * CORES_A_LINE;
    strips.push(scaleStrip({ ...core, height, length: core.length + height - thickness }, 1 / scale));
  });
  return strips;
}

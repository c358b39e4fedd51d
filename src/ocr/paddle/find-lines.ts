import { forEachBlob } from '../lines/blobs.js';
import { textAxis } from '../lines/rows.js';
import { contains, fitStrip, scaleStrip, type Strip } from '../lines/strip.js';
import { resize, scaleFor, scaleSize, toRaster, toSharp, type Raster } from '../raster.js';
import { busyCells, type Detail } from './detail.js';
import type { Detector } from './detector.js';
import { fitToInk, isStack } from './ink-rows.js';
import { tilesOver } from './tiles.js';

const OVERVIEW_PIXELS = 700_000;
/** Keeps a very long page legible in the overview. */
const OVERVIEW_LEAST_SIDE_PX = 500;
const ZOOM = 2.2;
const LEAST_USEFUL_ZOOM = 1.3;
const LARGEST_SCALE = 2;
/** Print that is still too small to find at this scale is too small to read. */
const LARGEST_CLOSE_SCALE = 1.5;
const MOST_PIXELS = 12_000_000;
/** Lower lines than this are found in pieces, run together or not at all. */
const CLEAR_LINE_HEIGHT_PX = 10;
const ANY_DETAIL = { contrast: 10, edges: 4 };
const SMALL_PRINT = { contrast: 40, edges: 12 };
const LEAST_MEAN_CHANCE = 0.5;
const LEAST_CORE_PIXELS = 12;
/** The model marks only the core of a line: this many of its thicknesses make the line's height. */
const CORES_A_LINE = 2;

export async function findLines(detector: Detector, page: Raster): Promise<Strip[]> {
  return (await findAnyLines(detector, page)).map((strip) => fitToInk(page, strip));
}

async function findAnyLines(detector: Detector, page: Raster): Promise<Strip[]> {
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
  const overview = await detectAt(detector, page, scale, ANY_DETAIL, []);

  const closeScale = Math.min(largest, scale * ZOOM, LARGEST_CLOSE_SCALE);
  if (closeScale < scale * LEAST_USEFUL_ZOOM) return overview;
  const clear = overview.filter((strip) => strip.height * scale >= CLEAR_LINE_HEIGHT_PX && !isStack(page, strip));
  const close = await detectAt(detector, page, closeScale, SMALL_PRINT, clear);
  return addNew(addNew(clear, close), overview);
}

function addNew(known: Strip[], others: Strip[]): Strip[] {
  const isNew = (other: Strip): boolean => !known.some((strip) => contains(strip, other) || contains(other, strip));
  return [...known, ...others.filter(isNew)];
}

async function detectAt(
  detector: Detector,
  page: Raster,
  scale: number,
  detail: Detail,
  known: Strip[],
): Promise<Strip[]> {
  const scaled = await resize(page, scaleSize(page, scale));
  const scaledKnown = known.map((strip) => scaleStrip(strip, scale));
  const map = await detector.mapText(scaled, tilesOver(busyCells(scaled, detail, scaledKnown), scaled));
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

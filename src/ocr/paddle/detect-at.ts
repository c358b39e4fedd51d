import { forEachBlob } from '../lines/blobs.js';
import { fitStrip, scaleStrip, type Strip } from '../lines/strip.js';
import { resize, scaleSize, type Raster } from '../raster.js';
import { busyCells, type Detail } from './detail.js';
import type { Detector } from './detector.js';
import { tilesOver } from './tiles.js';

const LEAST_MEAN_CHANCE = 0.5;
const LEAST_CORE_PIXELS = 12;
/** A model marks only the core of a line: this many of its thicknesses make the line's height. */
const CORES_A_LINE = 2;

/** The lines that show at one scale, wherever the page has such detail outside the `known` ones. */
export async function detectAt(
  detector: Detector,
  page: Raster,
  scale: number,
  detail: Detail,
  known: Strip[],
): Promise<Strip[]> {
  const size = scaleSize(page, scale);
  // Where most is known, it is cheaper to resize only the tiles.
  const source = known.length > 0 ? page : await resize(page, size);
  const scaledKnown = known.map((strip) => scaleStrip(strip, scale));
  const map = await detector.mapText(source, size, tilesOver(busyCells(source, size, detail, scaledKnown), size));
  const strips: Strip[] = [];
  forEachBlob(map, ({ points, meanTone }) => {
    if (points.xs.length < LEAST_CORE_PIXELS || meanTone < LEAST_MEAN_CHANCE * 255) return;
    const core = fitStrip(points);
    const thickness = points.xs.length / core.length;
    const height = thickness * CORES_A_LINE;
    strips.push(scaleStrip({ ...core, height, length: core.length + height - thickness }, 1 / scale));
  });
  return strips;
}

import type { Engine } from '../engine.js';
import type { Raster } from '../raster.js';
import { cutOut } from './cut-out.js';
import { holdsNumber } from './numbers.js';
import { readingAngle } from './orientation.js';
import { readLine, type Line } from './read-line.js';
import { arrangeRows, runsAlong } from './rows.js';
import type { Strip } from './strip.js';

/** In line heights. Shorter lines hold no number, so they are read only beside one, as its label or its tail. */
const LEAST_NUMBER_LENGTH = 2.8;

/** The page's rows from top to bottom, each from left to right. */
export async function readLines(engine: Engine, page: Raster): Promise<Line[][]> {
  const strips = await engine.findLines(page);
  const angle = await readingAngle(strips, (strip) => engine.readLine(cutOut(page, strip, engine.skimView)));
  const rows = arrangeRows(strips, angle);

  const lines = new Map<Strip, Line>();
  const readAll = async (chosen: Strip[]): Promise<void> => {
    for (const strip of chosen) {
      if (!lines.has(strip)) lines.set(strip, await readLine(engine, page, strip, !runsAlong(strip, angle)));
    }
  };
  await readAll(rows.flat().filter(({ length, height }) => length >= LEAST_NUMBER_LENGTH * height));
  const hasNumber = rows.map((row) => row.some((strip) => holdsNumber(lines.get(strip)?.text ?? '')));
  await readAll(rows.filter((_, i) => hasNumber[i - 1] || hasNumber[i] || hasNumber[i + 1]).flat());
  return rows.map((row) => row.flatMap((strip) => lines.get(strip) ?? []).filter(({ text }) => text !== ''));
}

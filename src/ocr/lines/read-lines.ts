import type { Engine } from '../engine.js';
import type { Raster } from '../raster.js';
import { glanceAt, type Sighting } from './glance.js';
import { focusOf, neighboursOf } from './neighbours.js';
import { readingAngle } from './orientation.js';
import { readLine, roughLine, type Line } from './read-line.js';
import { arrangeRows, runsAlong } from './rows.js';
import { lengthInHeights, mayHoldNumber } from './strip.js';
import { joinTypedWords } from './typed-spaces.js';

/** How many line heights may be read for a page's addresses and domains, the nearest to a number first. */
const BACKGROUND_LENGTH = 60;
/** The same for the lines that the glance cannot make out, those most like digits first. */
const ILLEGIBLE_LENGTH = 400;

/** The page's rows from top to bottom, each from left to right. Only what bears on a number is read with care. */
export async function readLines(engine: Engine, page: Raster): Promise<Line[][]> {
  const strips = await engine.findLines(page);
  const angle = await readingAngle(engine, page, strips);
  const rows = arrangeRows(strips, angle).map((row) =>
    joinTypedWords(page, row).map((strip): Sighting => ({ strip, liesAcross: !runsAlong(strip, angle) })),
  );

  const lines = await readSuspects(engine, page, rows.flat());
  let allowance = BACKGROUND_LENGTH;
  for (const neighbour of neighboursOf(rows, lines)) {
    const { sighting } = neighbour;
    if (lines.has(sighting) || (neighbour.distance > 1 && !mayHoldNumber(sighting.strip))) continue;
    sighting.glance ??= await glanceAt(engine, page, sighting.strip);
    const focus = focusOf(neighbour, allowance > 0);
    if (!focus) continue;
    lines.set(sighting, await readLine(engine, page, sighting, focus));
    allowance -= lengthInHeights(sighting.strip);
  }
  return rows.map((row) => row.map((one) => lines.get(one) ?? roughLine(one)).filter(({ text }) => text !== ''));
}

/** Reads the lines in which a glance sees a number, and some of those that it cannot make out. */
async function readSuspects(engine: Engine, page: Raster, sightings: Sighting[]): Promise<Map<Sighting, Line>> {
  const lines = new Map<Sighting, Line>();
  const illegible: { sighting: Sighting; suspicion: number }[] = [];
  for (const sighting of sightings.filter(({ strip }) => mayHoldNumber(strip))) {
    const glance = (sighting.glance = await glanceAt(engine, page, sighting.strip));
    if (!glance || glance.numbers.length > 0) {
      lines.set(sighting, await readLine(engine, page, sighting, glance?.numbers ?? []));
    } else if (!glance.isLegible) illegible.push({ sighting, suspicion: glance.suspicion });
  }
  let allowance = ILLEGIBLE_LENGTH;
  for (const { sighting } of illegible.sort((a, b) => b.suspicion - a.suspicion)) {
    if (allowance <= 0) break;
    lines.set(sighting, await readLine(engine, page, sighting, []));
    allowance -= lengthInHeights(sighting.strip);
  }
  return lines;
}

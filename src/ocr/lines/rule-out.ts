import { textOf, type Engine } from '../engine.js';
import type { Raster } from '../raster.js';
import { glanceAt } from './glance.js';
import { roughLine, type Line } from './read-line.js';
import { mayHoldNumber, overlaps } from './strip.js';

/** What charts are labelled with: thousands, whose comma may pass for a point, and years. */
const CHART_FIGURE = /^(?:[1-9]\d{0,2}[.,] ?\d\d0|(?:(?:19\d|20[0-3])\d\W{0,3}){2,})$/;

/**
 * Most pictures in documents hold no number, which the engine's small models can tell.
 * Answers with the wording that they read well, or with nothing if the page needs reading.
 */
export async function ruleOutNumbers(engine: Engine, page: Raster): Promise<Line[][] | undefined> {
  if (!engine.scoutLines) return undefined;
  const lines: Line[] = [];
  for (const strip of (await engine.scoutLines(page)).filter(mayHoldNumber)) {
    const glance = await glanceAt(engine, page, strip);
    if (!glance) return undefined;
    const text = textOf(glance.glimpses);
    if (glance.numbers.some(({ start, end }) => !CHART_FIGURE.test(text.slice(start, end)))) return undefined;
    const isWording = glance.isFluent && glance.hasWords && glance.numbers.length === 0;
    if (isWording && !lines.some((line) => overlaps(line.strip, strip))) {
      lines.push(roughLine({ strip, glance, liesAcross: false }));
    }
  }
  return lines.map((line) => [line]);
}

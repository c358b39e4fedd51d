import type { Glyph } from '../engine.js';
import { isTelling, pointTowards, runsAlong, textAxis } from './rows.js';
import { turnOver, type Strip } from './strip.js';

const MOST_SAMPLES = 7;
/** In line heights. */
const SAMPLE_LENGTH = 10;
/** In clearly read characters. */
const DECISIVE_LEAD = 12;

/** The direction in which the page reads: the end of its text's axis from which a few lines come out clearer. */
export async function readingAngle(strips: Strip[], read: (strip: Strip) => Promise<Glyph[]>): Promise<number> {
  const axis = textAxis(strips);
  const samples = strips
    .filter((strip) => isTelling(strip) && runsAlong(strip, axis))
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_SAMPLES)
    .map((strip) => ({ ...pointTowards(strip, axis), length: Math.min(strip.length, SAMPLE_LENGTH * strip.height) }));
  let lead = 0;
  for (const sample of samples) {
    lead += clarity(await read(sample)) - clarity(await read(turnOver(sample)));
    if (Math.abs(lead) >= DECISIVE_LEAD) break;
  }
  return lead < 0 ? axis + Math.PI : axis;
}

/** About how many letters and digits were read beyond doubt. */
export function clarity(glyphs: Glyph[]): number {
  return glyphs.reduce((sum, { text, confidence }) => sum + (/[\p{L}\d]/u.test(text) ? confidence ** 4 : 0), 0);
}

import type { Glyph } from '../engine.js';
import { INK_TONE } from '../lines/contrast.js';
import type { Raster } from '../raster.js';
import type { OpenGlyph } from './lookalikes.js';

export interface FrameGlyph extends OpenGlyph {
  /** The model's belief, from 0 to 1, that a space comes first. */
  spaceBefore: number;
}

/** The model learnt mostly from Chinese: it drops many spaces, yet nearly always gives them at least this chance. */
const LEAST_SPACE_CHANCE = 0.025;
/** In heights of a digit. */
const LEAST_BAR_HEIGHT = 1.15;

export function restoreSpaces(glyphs: FrameGlyph[], line: Raster): OpenGlyph[] {
  return glyphs.flatMap((glyph, i): OpenGlyph[] => {
    const previous = glyphs[i - 1];
    if (!previous || glyph.spaceBefore < LEAST_SPACE_CHANCE) return [glyph];
    return [{ text: ' ', confidence: 1, place: middleOfWidestGap(line, previous.place, glyph.place) }, glyph];
  });
}

/** The model takes the bar between two numbers for a 1. A bar stands alone and is taller than the digits. */
export function restoreBars(glyphs: Glyph[], line: Raster): Glyph[] {
  const digitHeight = (): number => {
    const digits = glyphs.filter(({ text }) => /[02-9]/.test(text));
    const reach = 0.15 * (line.height / line.width);
    return median(digits.map(({ place }) => inkHeight(line, place - reach, place + reach)));
  };
  return glyphs.map((glyph, i) => {
    const [before, after] = [glyphs[i - 1], glyphs[i + 1]];
    if (glyph.text !== '1' || before?.text !== ' ' || after?.text !== ' ') return glyph;
    const isBar = inkHeight(line, before.place, after.place) >= LEAST_BAR_HEIGHT * digitHeight();
    return isBar ? { ...glyph, text: '|' } : glyph;
  });
}

export function middleOfWidestGap({ data, width, height }: Raster, from: number, to: number): number {
  const isInked = (x: number): boolean => {
    // Clear of underlines, and of the lines above and below.
    for (let y = height / 4; y < (3 * height) / 4; y++) if (data[y * width + x]! < INK_TONE) return true;
    return false;
  };
  let widest = { run: 0, middle: (from + to) / 2 };
  for (let x = Math.round(from * width), run = 0; x < to * width; x++) {
    run = isInked(x) ? 0 : run + 1;
    if (run > widest.run) widest = { run, middle: (x + 1 - run / 2) / width };
  }
  return widest.middle;
}

/** The longest run of rows with ink between two places. */
function inkHeight({ data, width, height }: Raster, from: number, to: number): number {
  let longest = 0;
  for (let y = 0, run = 0; y < height; y++) {
    const row = data.subarray((y + Math.max(0, from)) * width, (y + to) * width);
    run = row.some((tone) => tone < INK_TONE) ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

/** NaN when there are no values. */
function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

import { textOf, type Engine, type Glyph } from '../engine.js';
import { clamp, type Raster } from '../raster.js';
import { consensus, type Reading } from './consensus.js';
import { cutOut, type View } from './cut-out.js';
import { holdsNumber, longNumbers } from './numbers.js';
import { isUnclear, skimLine, type Read } from './skim.js';
import { pointOn, type Strip } from './strip.js';

export interface Line extends Reading {
  strip: Strip;
}

/** A close read takes in at least this many characters on either side of the digits. */
const CONTEXT_CHARACTERS = 5;
/** In line heights. Close reads widen narrow type towards this step from one character to the next. */
const USUAL_PITCH = 0.5;
const MOST_WIDENING = 1.4;
/** The mean confidence in a digit that ends the reading early, and the one that it needs after all the views. */
const BEYOND_DOUBT = 0.93;
const LEAST_SUPPORT = 0.6;

/** Skims a line, then reads its digits again in other views until they are settled. */
export async function readLine(engine: Engine, page: Raster, found: Strip, liesAcross: boolean): Promise<Line> {
  const read: Read = (strip, view) => engine.readLine(cutOut(page, strip, view));
  const { strip, skim } = await skimLine(read, engine, found, liesAcross);
  const text = textOf(skim);
  const mayHideNumber = isUnclear(skim) && /\d.*\d/.test(text);
  if (!holdsNumber(text) && !mayHideNumber) return { strip, ...consensus([skim], BEYOND_DOUBT) };

  const { start, end } = mayHideNumber ? { start: 0, end: skim.length } : digitStretch(skim);
  const part = partOf(strip, skim[start - 1]?.place ?? 0, skim[end]?.place ?? 1);
  const close = await readClosely(read, engine.closeViews, part, skim.slice(start, end));
  const before = textOf(skim.slice(0, start));
  return {
    strip,
    text: before + close.text + textOf(skim.slice(end)),
    unsure: close.unsure.map((offset) => before.length + offset),
  };
}

async function readClosely(read: Read, views: View[], strip: Strip, skim: Glyph[]): Promise<Reading> {
  const widening = clamp((USUAL_PITCH * strip.height * skim.length) / strip.length, 1, MOST_WIDENING);
  const reads: Glyph[][] = [];
  for (const view of views) {
    reads.push(await read(strip, { ...view, stretch: view.stretch * widening }));
    // The skim is good enough to second one close read, but not to outvote several.
    const witnesses = reads.length > 1 ? reads : [...reads, skim];
    const reading = consensus(witnesses, BEYOND_DOUBT);
    const seconds = witnesses.filter((glyphs) => digitGroups(textOf(glyphs)) === digitGroups(reading.text));
    if (seconds.length >= 2 && !doubtsNumber(reading)) return reading;
  }
  return consensus(reads, LEAST_SUPPORT);
}

/** The long numbers' digits, as they are grouped: a stray space can cut a number short. */
function digitGroups(text: string): string {
  return longNumbers(text)
    .map(({ start, end }) => text.slice(start, end).replace(/\D+/g, ' '))
    .join();
}

function doubtsNumber({ text, unsure }: Reading): boolean {
  return longNumbers(text).some(({ start, end }) => unsure.some((offset) => offset >= start && offset < end));
}

/** From a space before the first digit to one after the last. The rest of a long line is not worth the time. */
function digitStretch(glyphs: Glyph[]): { start: number; end: number } {
  const isDigit = ({ text }: Glyph): boolean => /\d/.test(text);
  const first = glyphs.findIndex(isDigit) - CONTEXT_CHARACTERS;
  const last = glyphs.findLastIndex(isDigit) + CONTEXT_CHARACTERS;
  const end = glyphs.findIndex(({ text }, i) => text === ' ' && i > last);
  return {
    start: glyphs.findLastIndex(({ text }, i) => text === ' ' && i < first) + 1,
    end: end < 0 ? glyphs.length : end,
  };
}

function partOf(strip: Strip, from: number, to: number): Strip {
  return { ...strip, ...pointOn(strip, ((from + to - 1) / 2) * strip.length), length: (to - from) * strip.length };
}

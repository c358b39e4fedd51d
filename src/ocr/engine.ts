import type { View } from './lines/cut-out.js';
import type { Strip } from './lines/strip.js';
import type { Raster } from './raster.js';

/** One recognised character. */
export interface Glyph {
  text: string;
  /** From 0 to 1. */
  confidence: number;
  /** Where its middle lies, from 0 at the start of the line to 1 at the end. */
  place: number;
}

/** A character as a glance sees it. */
export interface Glimpse extends Glyph {
  /** The chance that it is some digit, either way up. */
  digitChance: number;
}

/** An engine finds lines and reads one. Orientation, order and second reads are the same for all. */
export interface Engine {
  /** A strip may point either way along its line. */
  findLines(page: Raster): Promise<Strip[]>;
  /** `line` is level and dark on light, cut out in one of the views below. */
  readLine(line: Raster): Promise<Glyph[]>;
  /** A far cheaper and rougher `findLines`, good enough for a glance. */
  scoutLines?: (page: Raster) => Promise<Strip[]>;
  /** A far cheaper and rougher read, good enough to tell whether a line holds a number. */
  glance?: (page: Raster, strip: Strip) => Promise<Glimpse[]>;
  /** The first look at a line that is worth reading. */
  skimView: View;
  /** Different looks at a line that holds a number, best first. */
  closeViews: View[];
  release(): Promise<void>;
}

export function isDigit(glyph: Glyph | undefined): boolean {
  return glyph !== undefined && /^\d$/.test(glyph.text);
}

export function textOf(glyphs: Glyph[]): string {
  return glyphs.map(({ text }) => text).join('');
}

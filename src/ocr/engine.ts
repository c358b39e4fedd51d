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

/** An engine finds lines and reads one. Orientation, order and second reads are the same for all. */
export interface Engine {
  /** A strip may point either way along its line. */
  findLines(page: Raster): Promise<Strip[]>;
  /** `line` is level and dark on light, cut out in one of the views below. */
  readLine(line: Raster): Promise<Glyph[]>;
  /** The quick look that every line gets. */
  skimView: View;
  /** Different looks at a line that holds a number, best first. */
  closeViews: View[];
  release(): Promise<void>;
}

export function textOf(glyphs: Glyph[]): string {
  return glyphs.map(({ text }) => text).join('');
}

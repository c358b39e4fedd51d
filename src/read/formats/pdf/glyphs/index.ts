// pdf.js joins glyphs into runs by fixed gaps. Where that may have garbled a figure, the line is made anew from its glyphs.
import type { PDFPageProxy } from 'pdfjs-dist';
import { isRightToLeft } from '../right-to-left.js';
import { gap, isSameLine, leftToRight, overlap, type Run } from '../runs.js';
import { glyphsOf, type Glyph } from './drawn-glyphs.js';
import { SEVEN_DIGITS } from './given-texts.js';
import { joinGlyphs, SPACE } from './join-glyphs.js';

const LONG_FIGURE = /\d(?:[ .()\p{Pd}]{0,5}\d){6,}/gu;
/** Spaces that nobody is likely to have typed into a figure. */
const ODD_SPACES = {
  afterLoneDigit: /[ .\p{Pd}]\d /u,
  beforeLoneDigit: /\d \d(?!\d)/,
  onOneSideOfDash: /\d \p{Pd}\d|\d\p{Pd} \d/u,
  inDashedGroup: /[.\p{Pd}]\d\d \d|\d \d\d[.\p{Pd}]/u,
  onlyOne: /^[1-9]\d+ \d+$/,
};
const ODD_SPACE = new RegExp(
  Object.values(ODD_SPACES)
    .map(({ source }) => source)
    .join('|'),
  'u',
);
const WIDEST_SPACE_EMS = 2.5;
const OVERLAP_EMS = -0.2;
/** What a figure is made of. Most given texts are only ligatures. */
const BEARS_ON_FIGURES = /[\p{Nd}\p{Pd}+().]/u;

/** `givenTexts` is the `ActualText` of each stretch of marked content on the page. */
export async function mendLines(
  page: PDFPageProxy,
  lines: Run[][],
  givenTexts: (string | undefined)[],
): Promise<Run[][]> {
  const doubtful = new Set(lines.filter(isDoubtful));
  if (doubtful.size === 0 && !givenTexts.some((text) => text && BEARS_ON_FIGURES.test(text))) return lines;
  const glyphs = await glyphsOf(page, givenTexts);
  const given = glyphs.filter(({ isGiven }) => isGiven);
  const typesSpaces = glyphs.some(({ text }) => SPACE.test(text));
  return lines.map((line) =>
    doubtful.has(line) || glyphsOn(line, given).length > 0 ? remade(line, glyphs, typesSpaces) : line,
  );
}

function isDoubtful(line: Run[]): boolean {
  const text =
    line.length === 1 ? line[0]!.text : line.map((run, index) => joint(line[index - 1], run) + run.text).join('');
  if (!SEVEN_DIGITS.test(text)) return false;
  const isOverprinted = line.some((run, index) => index > 0 && printsAgain(line[index - 1]!, run));
  return isOverprinted || (text.match(LONG_FIGURE) ?? []).some((figure) => ODD_SPACE.test(figure));
}

/** An accent overlaps its letter too, but is another character. */
function printsAgain(left: Run, right: Run): boolean {
  return gap(left, right) < OVERLAP_EMS && left.text.includes(right.text.charAt(0));
}

/** Wide letter spacing makes a run of each glyph. Other runs that stand apart are cells, or words that speak for themselves. */
function joint(left: Run | undefined, right: Run): string {
  if (!left || gap(left, right) <= 0) return '';
  const isLoose = /(?:^| )\S$/.test(left.text) && /^\S(?: |$)/.test(right.text) && gap(left, right) < WIDEST_SPACE_EMS;
  return isLoose ? ' ' : '\t';
}

/** Runs that read from right to left are kept, since pdf.js has put them in order. */
function remade(line: Run[], glyphs: Glyph[], typesSpaces: boolean): Run[] {
  const kept = line.filter(({ text }) => isRightToLeft(text));
  const own = glyphsOn(line, glyphs).filter((glyph) => !kept.some((run) => overlap(run, middleOf(glyph))));
  const runs = joinGlyphs(own, typesSpaces).map((run) => ({
    ...run,
    order: line.find((old) => overlap(old, run))?.order ?? 0,
  }));
  return runs.length === 0 ? line : leftToRight([...kept, ...runs]);
}

function glyphsOn(line: Run[], glyphs: Glyph[]): Glyph[] {
  const largest = line.reduce((most, run) => (run.size > most.size ? run : most));
  const extent = {
    ...largest,
    start: line[0]!.start,
    end: line.reduce((most, { end }) => Math.max(most, end), -Infinity),
  };
  return glyphs.filter((glyph) => isSameLine(extent, glyph) && glyph.end >= extent.start && glyph.start <= extent.end);
}

function middleOf(glyph: Run): Run {
  const middle = (glyph.start + glyph.end) / 2;
  return { ...glyph, start: middle, end: middle };
}

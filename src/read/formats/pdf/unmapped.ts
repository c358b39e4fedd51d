// A font may map its letters to Unicode and yet its digits or hyphens to something else.
import type { Run } from './runs.js';

/** Where fonts are known to put their zero: Adobe's old-style and tabular figures, and Calibri's glyph numbers. */
const KNOWN_ZEROS = [0xf730, 0xf643, 0x3ec];
const MISPLACED_DIGIT = /[\uF730-\uF739\uF643-\uF64C\u03EC-\u03F5]/g;
const MISPLACED_FIGURE = /(?:[\d\uF730-\uF739\uF643-\uF64C\u03EC-\u03F5][ .()\p{Pd}]{0,3}){3,}/gu;

const NO_CHARACTER = String.raw`[\0-\x08\x0E-\x1F\x7F-\x9F\p{Co}\uFFFD]`;
const SEPARATOR = String.raw`[ .()\p{Pd}]`;
const FIGURE_WITH_HOLES = new RegExp(String.raw`(?:(?:\d|${NO_CHARACTER})${SEPARATOR}{0,2}){7,}`, 'gu');
/** One such character before a figure, or between spaces, is an icon or a bullet. */
const HOLE = new RegExp(String.raw`[^ ]${NO_CHARACTER}|[^ ] ${NO_CHARACTER}\d`, 'u');
const LEADER = /(\D)\1{4}/;
const LETTER_FOR_HYPHEN = /\d\d([\u0100-\u024F\u0370-\u03FF])\d{2,}\1\d\d/;
const FOREIGN_FIGURE = new RegExp(
  String.raw`(?<![a-z])(?:[^\0-~\p{N}\p{Z}\p{P}]${SEPARATOR}{0,2}){7,}(?![a-z])`,
  'giu',
);
const NOT_PLAIN = /[^\t\n -~]/;
const DIGIT_COUNT = 10;
const LEAST_DISTINCT = 3;
/** In code points. A script that is really in use has letters this near to any ten of its own. */
const NEAR = 24;

export function withKnownDigits(text: string): string {
  if (!NOT_PLAIN.test(text) || text.search(MISPLACED_DIGIT) < 0) return text;
  const digitOf = (character: string): string =>
    String(
      KNOWN_ZEROS.map((zero) => character.charCodeAt(0) - zero).find((digit) => digit >= 0 && digit < DIGIT_COUNT),
    );
  return text.replace(MISPLACED_FIGURE, (figure) => figure.replace(MISPLACED_DIGIT, digitOf));
}

/** The cells of a page that seem to hold a figure whose characters are not the ones shown. */
export function untrustedAmong(rows: Run[][], pageText: string): Run[] {
  if (!NOT_PLAIN.test(pageText)) return [];
  const unusual = rows.flat().filter(({ text }) => NOT_PLAIN.test(text));
  let used: Set<number> | undefined;
  const isUsed = (code: number): boolean => (used ??= new Set(unusual.flatMap(({ text }) => codesOf(text)))).has(code);
  return unusual.filter(
    ({ text }) =>
      text.match(FIGURE_WITH_HOLES)?.some(hasHole) ||
      LETTER_FOR_HYPHEN.test(text) ||
      text.match(FOREIGN_FIGURE)?.some((figure) => isShiftedDigits(figure, isUsed)),
  );
}

/** A row of one such character is a rule or a leader. */
function hasHole(figure: string): boolean {
  return HOLE.test(figure) && (!LEADER.test(figure) || /[(\p{Pd}]/u.test(figure));
}

/** Digits are ten glyphs in a row, so they land on ten characters in a row, of a script that the page does not use. */
function isShiftedDigits(figure: string, isUsed: (code: number) => boolean): boolean {
  const codes = [...new Set(codesOf(figure.replace(new RegExp(SEPARATOR, 'gu'), '')))];
  const [least, most] = [codes.reduce((a, b) => Math.min(a, b)), codes.reduce((a, b) => Math.max(a, b))];
  if (codes.length < LEAST_DISTINCT || most - least >= DIGIT_COUNT) return false;
  const beyond = Array.from({ length: NEAR }, (_, step) => [most - DIGIT_COUNT - step, least + DIGIT_COUNT + step]);
  return !beyond.flat().some(isUsed);
}

function codesOf(text: string): number[] {
  return [...text].map((character) => character.codePointAt(0)!).filter((code) => code > 0x7f);
}

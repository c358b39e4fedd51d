import { partNamed, type PartName } from './names.js';

export const DIGITS = { inLine: 4, mostInCode: 5, leastInAll: 7, mostInLocal: 9, leastWithCountry: 11, mostInAll: 15 };

const MARK = String.raw`[\p{Zs}\p{Pd}()./]`;
const SEPARATOR = String.raw`[\p{Pd}()./+]`;
const EXTENSION = String.raw`(?:,? ?(?:x|ext\.?) ?\d{1,6})?`;
const figureOf = (mostDigits: number): string => String.raw`[(+ ]{0,3}(?:\d${MARK}{0,3}){1,${mostDigits}}`;
const whole = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`, 'iu');

const PIECE = whole(SEPARATOR, figureOf(DIGITS.mostInAll) + EXTENSION);
const BOX = whole(SEPARATOR, figureOf(DIGITS.mostInLocal) + EXTENSION);
const PLUS_AND_CODE = /^\(?\+ ?\d{1,3}\)?$/;
/** As a list of countries offers it: `UK (+44)`. */
const CODE_AMONG_WORDS = /^[^\d+]{0,60}(\+\d{1,3})\D{0,60}$/;

/** A spreadsheet shows a whole number so under `#,##0` or `0.00`, and a table of floats under any format. */
const GROUPED = String.raw`[1-9]\d{0,2}(?:(?:,\d{3}){2,}|(?:\.\d{3}){2,}|(?:['’]\d{3}){2,})`;
const SPACED = String.raw`[1-9]\d{0,2}(?:\s\d{3}){2,}`;
const FORMATTED = whole(
  String.raw`(${GROUPED})(?:[.,]00?)?`,
  String.raw`(\d{7,}|${SPACED})[.,]0+`,
  String.raw`(\d+)\.0`,
);
const CODE_OR_FORMATTED = whole(figureOf(DIGITS.mostInCode), FORMATTED.source);

/** A cell or a form's field. */
export interface Field {
  text: string;
  heading?: string;
}

/** A field that is named for a part of a number, and holds what could be one. */
export interface Piece<Holder = Field> extends PartName {
  field: Holder;
  text: string;
}

export function pieceOf<Holder extends Field>(field: Holder): Piece<Holder>[] {
  const name = partNamed(field.heading);
  if (!name) return [];
  const written = narrowed(field.text);
  const [, grouped, plain, float] = FORMATTED.exec(written) ?? [];
  const [, named] = (name.role === 'country' && CODE_AMONG_WORDS.exec(written)) || [];
  const text = named ?? (grouped ?? plain ?? float)?.replace(/\D/g, '') ?? written.trim();
  return PIECE.test(text) ? [{ ...name, role: PLUS_AND_CODE.test(text) ? 'country' : name.role, field, text }] : [];
}

/** Whether a field gives anything to join or to unformat. Nearly every cell of a large table ends here. */
export function needsWork({ text: written, heading }: Field): boolean {
  const text = narrowed(written);
  const isCandidate =
    (text.charAt(0) <= '9' && CODE_OR_FORMATTED.test(text)) || (text.includes('+') && CODE_AMONG_WORDS.test(text));
  return isCandidate && partNamed(heading) !== undefined;
}

export function isFigure(text: string): boolean {
  return PIECE.test(text);
}

/** Whether a text could fill one of the boxes that a number is spread over. */
export function fitsBox(written: string): boolean {
  const text = narrowed(written);
  return (text.length === 1 || text.charAt(0) <= '9') && BOX.test(text);
}

/** Without those of an extension. */
export function digitsOf(text: string): string {
  return text.replace(/[a-z].*|\D/gi, '');
}

/** East Asian keyboards type figures in full width. */
function narrowed(text: string): string {
  return text.charAt(0) >= '（' ? text.normalize('NFKC') : text;
}

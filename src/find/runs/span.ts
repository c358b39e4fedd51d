import { Gap, PUNCTUATION } from './gap.js';
import { withGroup } from '../numbering/grouping.js';
import type { Group } from './run.js';

/** An exit code, a country code and the longest national number. */
export const MAX_SPAN_DIGITS = 20;
/** Brackets set prefixes and area codes apart, so they stand within a number's first digits. */
const MAX_DIGITS_BEFORE_OPEN = 6;
const MAX_DIGITS_BEFORE_CLOSE = 8;

/** Neighbouring groups of digits that might be one number. */
export interface Span {
  digits: string;
  /** Where its gaps are; see `numbering/grouping.ts`. */
  cuts: number;
  /** Those of them that are more than spaces. */
  marks: number;
  /** The gap before its first group, and all the gaps inside it, in `Gap` flags. */
  lead: number;
  gaps: number;
  /** How many digits stand before its first closing bracket, and before its last slash. */
  bracketed: number;
  beforeSlash: number;
}

/** The groups from `first` to `last`, or undefined if no number could be written like that. */
export function spanOf(text: string, run: Group[], first: number, last: number): Span | undefined {
  const opening = run[first]!;
  const span = {
    digits: text.slice(opening.start, opening.end),
    cuts: 0,
    marks: 0,
    lead: opening.gap,
    gaps: 0,
    bracketed: 0,
    beforeSlash: 0,
  };
  for (let index = first + 1; index <= last; index++) {
    const { start, end, gap } = run[index]!;
    const before = span.digits.length;
    if (before + end - start > MAX_SPAN_DIGITS) return undefined;
    if (gap & Gap.open && before > MAX_DIGITS_BEFORE_OPEN) return undefined;
    if (gap & Gap.close && before > MAX_DIGITS_BEFORE_CLOSE) return undefined;
    if (gap & Gap.close) span.bracketed ||= before;
    if (gap & Gap.slash) span.beforeSlash = before;
    span.digits += text.slice(start, end);
    span.cuts = withGroup(span.cuts, end - start);
    span.marks = gap & PUNCTUATION ? withGroup(span.marks, end - start) : span.marks << (end - start);
    span.gaps |= gap;
  }
  return span;
}

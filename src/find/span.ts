import { Gap } from './gap.js';
import { withGroup } from './numbering/grouping.js';
import type { Group } from './run.js';

/** An exit code, a country code and the longest national number. */
const MAX_DIGITS = 20;
/** Brackets set prefixes and area codes apart, so they stand within a number's first digits. */
const MAX_DIGITS_BEFORE_OPEN = 6;
const MAX_DIGITS_BEFORE_CLOSE = 8;

/** Neighbouring groups of digits that might be one number. */
export interface Span {
  digits: string;
  /** Where its gaps are; see `numbering/grouping.ts`. */
  cuts: number;
  /** The gap before its first group, and all the gaps inside it, in `Gap` flags. */
  lead: number;
  gaps: number;
  /** How many digits stand before its first closing bracket, and before its last slash. */
  bracketed: number;
  beforeSlash: number;
}

export function spanOf(digits: string, lead: number): Span {
  return { digits, cuts: 0, lead, gaps: 0, bracketed: 0, beforeSlash: 0 };
}

/** `span` with one more group, or undefined if no number could go on like that. */
export function extended(span: Span, text: string, { start, end, gap }: Group): Span | undefined {
  const before = span.digits.length;
  if (before + end - start > MAX_DIGITS) return undefined;
  if (gap & Gap.open && before > MAX_DIGITS_BEFORE_OPEN) return undefined;
  if (gap & Gap.close && before > MAX_DIGITS_BEFORE_CLOSE) return undefined;
  return {
    digits: span.digits + text.slice(start, end),
    cuts: withGroup(span.cuts, end - start),
    lead: span.lead,
    gaps: span.gaps | gap,
    bracketed: span.bracketed || (gap & Gap.close ? before : 0),
    beforeSlash: gap & Gap.slash ? before : span.beforeSlash,
  };
}

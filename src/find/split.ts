import { dial, type Dialled, type Span } from './dial.js';
import { Gap, isTight } from './gap.js';
import { withGroup } from './numbering/grouping.js';
import type { Home } from './numbering/home.js';
import { anyOf, anyWordOf, matchesAt } from './patterns.js';
import { startOf, type Group } from './run.js';
import { COUNTED_WORDS, UNITS } from './words/units.js';

/** An exit code, a country code and the longest national number. */
const MAX_DIGITS = 20;
/** Brackets and slashes set prefixes and area codes apart, so they stand within a number's first digits. */
const MAX_PREFIX_DIGITS = 8;
const MAX_AREA_CODE_DIGITS = 6;
const LONG_NATIONAL_DIGITS = 11;
/** Two numbers that only a dash divides must each be at least this long. */
const TIGHT_LIST_DIGITS = 9;

/** Digits that belong to the words after them. It matters where numbers vary in length, as in Germany. */
const STARTS_SOMETHING_ELSE = anyOf(
  [
    String.raw`\d{1,4}(?:[.,]\d\d)?(?: ?- ?\d{1,2}(?:\.\d\d)?)? ?${anyWordOf(UNITS + COUNTED_WORDS)}(?!\p{L})`,
    /\d{5} \p{Lu}\p{Ll}/u, // postcode and town
    /\d{1,2}\.\d{1,2}\.(?:\d\d)?(?![\d.])|\d+[.,]\d\d(?![\d.,])|24\/7/,
  ],
  'u',
);

/** A valid number within a run. */
export interface Piece {
  span: Span;
  dialled: Dialled;
  /** The indexes of its first and last group in the run. */
  first: number;
  last: number;
  start: number;
  end: number;
}

interface Choice {
  score: number;
  piece?: Piece;
  rest?: Choice;
}

/** The set of valid numbers that explains a run best. Unless `isLenient`, readings that need a label are left out. */
export function splitRun(text: string, run: Group[], home: Home, isLenient: boolean): Piece[] {
  const whole = pieceOf(text, run, 0, run.length - 1, home);
  if (whole && isPlainlyOneNumber(whole)) return [whole];

  // From the right: best[index] is the best reading of the groups from that index on.
  const best = new Array<Choice | undefined>(run.length + 1);
  best[run.length] = { score: 0 };
  for (let first = run.length - 1; first >= 0; first--) {
    let choice = skip(run, first, best);
    for (let last = first, digits = 0; last < run.length && mayStartAt(run, first); last++) {
      digits += run[last]!.end - run[last]!.start;
      if (digits > MAX_DIGITS) break;
      const rest = best[last + 1];
      if (!rest || digits < Math.min(home.shortestLength, MAX_AREA_CODE_DIGITS)) continue;
      if (digits < TIGHT_LIST_DIGITS && (isTight(run[first]!.gap) || isTight(run[last + 1]?.gap ?? 0))) continue;
      const piece = first === 0 && last === run.length - 1 ? whole : pieceOf(text, run, first, last, home);
      if (!piece || (piece.dialled.needsLabel && !isLenient)) continue;
      const score = scoreOf(piece, text, run) + rest.score;
      if (!choice || score > choice.score) choice = { score, piece, rest };
    }
    best[first] = choice;
  }

  const pieces: Piece[] = [];
  for (let choice = best[0]; choice; choice = choice.rest) if (choice.piece) pieces.push(choice.piece);
  return pieces;
}

function isPlainlyOneNumber({ span, dialled, first, last }: Piece): boolean {
  if (dialled.needsLabel || span.gaps & Gap.wide || isTight(span.lead)) return false;
  return first === last || (dialled.grouping === 'usual' && dialled.prefix !== 'bareCode');
}

/** Leaves a whole token unread. A token is never half read: `114-2125550123` holds no number. */
function skip(run: Group[], first: number, best: (Choice | undefined)[]): Choice | undefined {
  if (first > 0 && isTight(run[first]!.gap)) return undefined;
  let next = first + 1;
  while (next < run.length && isTight(run[next]!.gap)) next++;
  const rest = best[next];
  return rest && { score: rest.score - 1, rest };
}

/** What follows `+44` is never a national number of its own. */
function mayStartAt(run: Group[], index: number): boolean {
  const { start, end, gap } = run[0]!;
  if (index === 0) return !isTight(gap);
  if (isTight(run[index]!.gap)) return run[index]!.gap === Gap.dash;
  const followsCode = index === 1 || (index === 2 && run[1]!.end - run[1]!.start === 1);
  return !(followsCode && gap & Gap.plus && end - start <= 3);
}

function scoreOf({ span, dialled, first, last }: Piece, text: string, run: Group[]): number {
  let score = span.digits.length - Math.max(0, dialled.nationalNumber.length - LONG_NATIONAL_DIGITS) / 2;
  if (dialled.prefix === 'plus') score += 4;
  if (dialled.grouping === 'usual') score += 1;
  if (dialled.grouping === 'odd') score -= 1;
  if (dialled.needsLabel) score -= 1;
  if (span.gaps & Gap.wide) score -= 3;
  let lastToken = last;
  while (lastToken > first && !(run[lastToken]!.gap & Gap.space)) lastToken--;
  if (lastToken > first && matchesAt(STARTS_SOMETHING_ELSE, text, run[lastToken]!.start)) score -= 8;
  return score;
}

export function pieceOf(text: string, run: Group[], first: number, last: number, home: Home): Piece | undefined {
  const opening = run[first]!;
  const span: Span = {
    digits: text.slice(opening.start, opening.end),
    cuts: 0,
    lead: opening.gap,
    gaps: 0,
    bracketed: 0,
  };
  let beforeSlash = 0;
  for (let index = first + 1; index <= last; index++) {
    const { start, end, gap } = run[index]!;
    const before = span.digits.length;
    if (before + end - start > MAX_DIGITS) return undefined;
    if (gap & (Gap.open | Gap.close) && before > MAX_PREFIX_DIGITS + (gap & Gap.open ? -2 : 0)) return undefined;
    if (gap & Gap.close && span.bracketed === 0) span.bracketed = before;
    if (gap & Gap.slash) beforeSlash = before;
    span.digits += text.slice(start, end);
    span.cuts = withGroup(span.cuts, end - start);
    span.gaps |= gap;
  }
  // `030 123456 (2)` has a note after it, not two more digits.
  const closing = run[last]!;
  const endsInNote = closing.gap & Gap.open && closing.end - closing.start < MAX_AREA_CODE_DIGITS;
  if (span.gaps & Gap.open && (span.bracketed === 0 || endsInNote)) return undefined;
  const dialled = span.digits.length <= MAX_DIGITS ? dial(span, home) : undefined;
  if (!dialled) return undefined;
  // A late slash starts another ending, as in `030 1234567/68`.
  const slashAt = beforeSlash - (span.digits.length - dialled.nationalNumber.length);
  if (slashAt > MAX_AREA_CODE_DIGITS && dialled.grouping !== 'usual') return undefined;
  return { span, dialled, first, last, start: startOf(text, opening, span.bracketed > 0), end: run[last]!.end };
}

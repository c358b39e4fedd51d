import { Gap, isTight } from '../runs/gap.js';
import { FEWEST_INTERNATIONAL_DIGITS, type Home } from '../numbering/home.js';
import { MAX_CODE_DIGITS } from '../numbering/plan.js';
import { anyOf, anyWordOf, matchesAt } from '../text/patterns.js';
import { pieceOf, type Piece } from './piece.js';
import { lengthOf, type Group } from '../runs/run.js';
import { MAX_SPAN_DIGITS } from '../runs/span.js';
import { COUNTED_WORDS, UNITS } from '../words/units.js';

/** For a number that shares its run with other digits. One that fills its run may be spelt digit by digit. */
const MAX_PIECE_GROUPS = 8;
/** Some plans allow longer numbers, but few are in use. */
export const LONG_NATIONAL_DIGITS = 11;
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
    const mayStart = mayStartAt(run, first);
    for (let last = first, digits = 0; mayStart && last < run.length; last++) {
      digits += lengthOf(run[last]!);
      if (digits > MAX_SPAN_DIGITS || (first > 0 && last - first >= MAX_PIECE_GROUPS)) break;
      const rest = best[last + 1];
      if (!rest || digits < home.fewestDigits) continue;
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
  if (!(gap & Gap.plus) || end - start > MAX_CODE_DIGITS) return true;
  return run.slice(0, index).reduce((digits, group) => digits + lengthOf(group), 0) >= FEWEST_INTERNATIONAL_DIGITS;
}

function scoreOf({ span, dialled, first, last }: Piece, text: string, run: Group[]): number {
  let score = span.digits.length - Math.max(0, dialled.nationalNumber.length - LONG_NATIONAL_DIGITS) / 2;
  if (dialled.prefix === 'plus') score += 4;
  if (dialled.grouping === 'usual') score += 1;
  if (dialled.grouping === 'odd' && dialled.prefix !== 'bareCode') score -= 1;
  if (dialled.needsLabel) score -= 1;
  if (span.gaps & Gap.wide) score -= 3;
  let lastToken = last;
  while (lastToken > first && !(run[lastToken]!.gap & Gap.space)) lastToken--;
  if (lastToken > first && matchesAt(STARTS_SOMETHING_ELSE, text, run[lastToken]!.start)) score -= 8;
  return score;
}

import { DAY, MONTH, YEAR } from '../runs/dates.js';
import { Gap } from '../runs/gap.js';
import { lastGroupLength } from '../numbering/grouping.js';
import { anyOf, matchesAt } from '../text/patterns.js';
import type { Piece } from '../readings/piece.js';

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IP_ADDRESS = new RegExp(String.raw`^${OCTET}(?:\.${OCTET}){3}(?:/\d\d?)?$`);
/** `91.123.45.67` is how Spain and Belgium write phone numbers too. */
const ENDS_IN_PAIRS = /\.\d\d\.\d\d$/;
const DECIMAL = /^\+?(?:0|[1-9]\d*)\.\d+$|^\d+\.\d{11,}$/;
/** Domain registries write `+1.4165550123`. */
const REGISTRY_STYLE = /^\+\d{1,3}\.\d{9,10}$/;
const VERSION = /\.\d\b|^0\.|^[1-9].*\..*[-/ ]/;
const THOUSANDS = /^\+?[1-9]\d{0,2}(?:[ .]\d{3})+$/;

const SHORT_DATE = String.raw`${DAY}[-./]${DAY}[-./]\d\d`;
const MONTH_AND_YEAR = String.raw`${MONTH}[./]${YEAR}`;
const CLOCK = String.raw`[0-2]?\d\.?[0-5][05]`;
const LOOKALIKE = anyOf(
  [
    String.raw`${SHORT_DATE}(?: ?- ?${SHORT_DATE}| \d{1,4})?`,
    String.raw`${MONTH_AND_YEAR}(?: ?- ?(?:${MONTH_AND_YEAR}|${YEAR}))?`,
    String.raw`${DAY}[./]${DAY}\.? ?- ?${DAY}[./]${DAY}(?:[./]${YEAR})?`,
    String.raw`${DAY} ${DAY} ${YEAR}|${YEAR} (?:0\d|1[0-2]) ${DAY}`,
    String.raw`${YEAR}(?:[-/ ]{1,3}${YEAR})+`,
    String.raw`${YEAR}(?:0[1-9]|1[0-2])(?:[0-2]\d|3[01])(?:[- ]?\d{4}(?:\d\d)?)?`,
    String.raw`${CLOCK} ?- ?${CLOCK}`,
    String.raw`[1-9]\d{0,2}(?:\.\d{3})+(?:-\d\d?)?`, // thousands, with or without check digits
    String.raw`[1-9]\d*000(?: ?- ?[1-9]\d*000)|[1-9]\d{0,2}(?: ?000){2,}`, // round amounts
    String.raw`\d{3}-\d\d-\d{4}`, // US social security number
    String.raw`(?:97[89]-)?\d{1,2}-\d{2,7}-\d{2,7}-\d`, // ISBN
    '2147483647|2147483648|4294967295|4294967296', // the limits of 32 bits
  ].map((source) => `(?:${source})$`),
);

/** What a number's own form says against it. */
export type Doubt = 'none' | 'needsLabel' | 'notAPhone';

export function doubtAboutShape(text: string, piece: Piece): Doubt {
  const { span, dialled } = piece;
  if (isUnmistakable(piece)) return 'none';
  if (span.bracketed > 0)
    return dialled.prefix === 'none' && dialled.grouping === 'odd' && !(span.lead & Gap.open) ? 'needsLabel' : 'none';
  const written = text.slice(piece.start, piece.end);
  if (span.gaps & Gap.dot) {
    if (IP_ADDRESS.test(written)) return ENDS_IN_PAIRS.test(written) ? 'needsLabel' : 'notAPhone';
    if (DECIMAL.test(written)) return REGISTRY_STYLE.test(written) ? 'none' : 'needsLabel';
    if (dialled.grouping !== 'usual' && dialled.prefix !== 'plus' && VERSION.test(written)) return 'needsLabel';
  }
  if (dialled.prefix === 'plus') return 'none';
  return matchesAt(LOOKALIKE, written, 0) || isPoorlyGrouped(written, piece) ? 'needsLabel' : 'none';
}

/** Nothing else is written in a country's usual three or more groups, with ten digits and four in the last. */
function isUnmistakable({ span, dialled, first, last }: Piece): boolean {
  return (
    dialled.grouping === 'usual' && last - first >= 2 && span.digits.length >= 10 && lastGroupLength(span.cuts) === 4
  );
}

const LONE_DIGITS = /(?:\b\d\b\D+.*){2}\b\d\b|^0 \d+ \d+$|^0 0 /;
const SMALL_GROUPS = /^\d{2,5}(?:[ -]+\d{2,4})+$/;
const ONLY_PAIRS = /^\d\d?(?:\D+\d\d?)+$/;

function isPoorlyGrouped(written: string, { span, dialled: { grouping, prefix, plan }, first, last }: Piece): boolean {
  if (first === last || (prefix === 'exitCode' && !LONE_DIGITS.test(written))) return false;
  if (span.gaps & Gap.wide && (grouping !== 'usual' || last - first < 2) && !(span.gaps & (Gap.dash | Gap.slash)))
    return true;
  if (prefix === 'bareCode') return ONLY_PAIRS.test(written) || THOUSANDS.test(written);
  if (grouping === 'usual') return false;
  if (LONE_DIGITS.test(written)) return true;
  if (written[0] === '0' || grouping === 'solid') return false;
  // North Americans keep to 3-3-4; elsewhere people group as they like.
  if (plan.callingCode === '1')
    return grouping === 'odd' || last - first > (prefix === 'trunk' ? 3 : 2) || THOUSANDS.test(written);
  return grouping === 'odd' && !SMALL_GROUPS.test(written);
}

/** Whether a number could as well be a quantity or an id, having none of a phone number's marks. */
export function isFeatureless(text: string, { span, dialled, start, end }: Piece): boolean {
  if (span.bracketed > 0) return false;
  if (dialled.prefix !== 'plus' && (span.cuts === 0 || dialled.grouping === 'odd' || dialled.prefix === 'bareCode'))
    return true;
  return lastGroupLength(span.cuts) === 3 && THOUSANDS.test(text.slice(start, end));
}

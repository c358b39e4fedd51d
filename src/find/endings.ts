import { endOfDateOrTime } from './dates.js';
import { hasCutBeforeLast } from './numbering/grouping.js';
import { anyWordOf, matchAt, matchesAt } from './patterns.js';
import type { Piece } from './piece.js';
import { CONJUNCTIONS } from './words/extensions.js';

const JOINT = String.raw`( ?/ ?-?|~|, -?|、| ?(?:&|${anyWordOf(CONJUNCTIONS)}) ?-?)`;
const ENDING = new RegExp(String.raw`${JOINT}(\d{1,9}(?:[-. ]\d{2,5}(?![\d:])){0,4})(?![\d:%])`, 'y');
const ALL_HOURS = /24 ?(?:\/ ?7|x ?7|h)|7 ?(?:j|\/ ?7|days)/iy;
const WORD_FOLLOWS = / ?[A-Za-zÀ-я]/y;
/** An ending this long is a whole local number, which even a comma can introduce. */
const LOCAL_NUMBER_DIGITS = 6;

interface Ending {
  e164: string;
  start: number;
  end: number;
}

/** Another number that shares the start of `piece` and follows at `offset`: the `24` of `416-555-0123/24`. */
export function endingAt(text: string, offset: number, { span, dialled }: Piece): Ending | undefined {
  const match = matchAt(ENDING, text, offset);
  if (!match) return undefined;
  const [, joint = '', written = ''] = match;
  const start = offset + joint.length;
  const end = start + written.length;
  const digits = written.replace(/\D/g, '');
  const base = dialled.nationalNumber;
  if (digits.length >= base.length || endOfDateOrTime(text, start) >= 0 || matchesAt(ALL_HOURS, text, start))
    return undefined;

  // German `-0 / -12` swaps the whole last group, whatever its length.
  const swapsLastGroup = joint.endsWith('-') && span.cuts !== 0;
  const kept = base.length - (swapsLastGroup ? 31 - Math.clz32(span.cuts & -span.cuts) : digits.length);
  const fitsGroups = hasCutBeforeLast(span.cuts, digits.length);
  const startsAlike = base[kept] === digits[0];
  const standsAlone = !matchesAt(WORD_FOLLOWS, text, end);
  const isLocalNumber = digits.length >= LOCAL_NUMBER_DIGITS && fitsGroups && digits[0] !== '0';

  let isEnding: boolean;
  if (swapsLastGroup) isEnding = digits.length < LOCAL_NUMBER_DIGITS;
  else if (joint === '/' || joint === '~')
    isEnding = digits.length < LOCAL_NUMBER_DIGITS || isLocalNumber || startsAlike;
  else if (joint.includes('/'))
    isEnding = isLocalNumber || (fitsGroups && startsAlike) || (standsAlone && (fitsGroups || digits.length <= 4));
  else if (/[,、]/.test(joint)) isEnding = isLocalNumber && (startsAlike || written !== digits);
  else isEnding = isLocalNumber || (fitsGroups && startsAlike && standsAlone);

  const nationalNumber = base.slice(0, kept) + digits;
  return isEnding && kept > 0 && dialled.plan.judge(nationalNumber).isValid
    ? { e164: dialled.plan.prefix + nationalNumber, start, end }
    : undefined;
}

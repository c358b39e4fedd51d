// In a line that reads from right to left, each group of digits runs from left to right, but the groups do not:
// `+971 4 234` is drawn as `234 4 971+`. Authors who mind that force the order, or type the groups backwards.
import { gap, type Run } from './runs.js';

/** Hebrew and Arabic letters, without the Arabic digits. */
const RIGHT_TO_LEFT = /[\u05D0-\u05F2\u0620-\u064A\u066E-\u06D3\uFB1D-\uFDFF\uFE70-\uFEFC]/;
const SHAPED_LETTERS = /[\uFB50-\uFDFF\uFE70-\uFEFC]+/g;
const TOUCHING_EMS = 0.15;
const TRAILING_PLUS = String.raw`(?: ?\+(?! ?\p{Nd}))?`;
const DIGITS_AND_GAPS = String.raw`\p{Nd}(?:[ ()\p{Pd}]{0,3}\p{Nd}){6,14}`;
const FIGURE = new RegExp(
  String.raw`(?<![\p{Nd}+][ ()\p{Pd}]{0,3})[()]?${DIGITS_AND_GAPS}(?![ ()\p{Pd}]{0,3}\p{Nd})${TRAILING_PLUS}[()]?${TRAILING_PLUS}`,
  'gu',
);
const LEADING_ZERO = /^[0٠۰]/;
const EXIT_CODE = /^[0٠۰]{2}.{3}$/;
/** Such as `1800` or `9200`, which start numbers that have no zero before them. */
const SERVICE_CODE = /^(?:1[3-9]00|9200|800)$/;
const DIGITS = { mostInCode: 3, mostInAreaCode: 5 };

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** Whether a cell has more of such scripts than of others. */
export function readsLeftwards(runs: Run[]): boolean {
  if (!runs.some(({ text }) => isRightToLeft(text))) return false;
  const letters = runs.flatMap(({ text }) => text.match(/\p{L}/gu) ?? []);
  return isRightToLeft(runs.at(-1)?.text ?? '') || 2 * letters.filter(isRightToLeft).length > letters.length;
}

/**
 * The stretches of a cell that each run one way, from left to right. A new one starts at each run of right-to-left
 * script, and wherever the drawing went on to the left.
 */
export function stretchesOf(runs: Run[]): Run[][] {
  const stretches: Run[][] = [];
  runs.forEach((run, index) => {
    const left = runs[index - 1];
    const isOneGroup = left && /\p{Nd}$/u.test(left.text) && /^\p{Nd}/u.test(run.text) && gap(left, run) < TOUCHING_EMS;
    const goesOn = left && !isRightToLeft(left.text + run.text) && (left.order <= run.order || isOneGroup);
    if (goesOn) stretches.at(-1)?.push(run);
    else stretches.push([run]);
  });
  return stretches;
}

/** Punctuation at the start of a stretch ends it in reading order, and a plus there leads what follows. */
export function mirrored(text: string): string {
  return /[\p{L}\p{Nd}]/u.test(text) ? text : [...text].reverse().join('');
}

/** Puts Arabic letters in their plain forms, and turns round each figure that shows that it starts at its right end. */
export function inReadingOrder(text: string, isArabic: boolean): string {
  const plain = text.replace(SHAPED_LETTERS, (letters) => letters.normalize('NFKC'));
  return plain.replace(FIGURE, (figure) => {
    const hasPlus = figure.includes('+');
    const words = figure
      .replace(/[()+]/g, ' ')
      .replace(/ ?(\p{Pd}) ?/gu, '$1')
      .trim()
      .split(/ +/);
    const parts = hyphensPart(words, hasPlus, isArabic) ? words.flatMap(groupsOf) : words;
    if (!hasPlus && !startsWithZeroAtRight(parts)) return figure;
    return (hasPlus ? '+' : '') + parts.toReversed().join(' ');
  });
}

/** After Arabic letters a hyphen parts groups as a space does. After Hebrew ones it holds them in their order. */
function hyphensPart(words: string[], hasPlus: boolean, isArabic: boolean): boolean {
  const isTypedBackwards = !hasPlus && endsShort(words.at(-1) ?? '');
  return isTypedBackwards || (isArabic && words.some(endsShort));
}

/** A number's last group is its longest, or nearly. */
function endsShort(word: string): boolean {
  const groups = groupsOf(word);
  return groups.length > 1 && groups.at(-1)!.length <= Math.max(groups[0]!.length - 1, DIGITS.mostInCode);
}

/** An area code is shorter than the group that ends a number, so `416 555 0123` is no such figure. */
function startsWithZeroAtRight(parts: string[]): boolean {
  const [first = '', last = ''] = [parts[0], parts.at(-1)];
  if (parts.length < 2 || !LEADING_ZERO.test(last) || last.length > DIGITS.mostInAreaCode) return false;
  if (first.length > last.length || EXIT_CODE.test(last)) return !SERVICE_CODE.test(first);
  const isEvenOrInPairs = first.length === last.length ? parts.length > 2 : first.length === 2 && parts.length > 3;
  return isEvenOrInPairs && !LEADING_ZERO.test(first) && !SERVICE_CODE.test(first);
}

function groupsOf(word: string): string[] {
  return word.match(/\p{Nd}+/gu) ?? [];
}

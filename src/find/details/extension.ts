import { anyOf, anyWordOf, matchAt } from '../text/patterns.js';
import { EXTENSION_WORDS } from '../words/extensions.js';

const DIGITS = String.raw`(\d{1,6})(?!\d)`;
/** In `…, local 416 555 0124` the digits go on into a number of their own. */
const NOT_A_NUMBER = String.raw`(?!\)? ?[-./]? ?(?:\d[ .-]?){4,8}(?![ .-]?[\d:])|:\d\d)`;
const WORD = String.raw`${anyWordOf(EXTENSION_WORDS)}\.?(?: ?(?:no|nr|n°|number|번호|番号)\.?)? {0,2}[:=#.-]? {0,2}`;
const ON_THE_NEXT_LINE = String.raw`,? ?\r?\n(?=ext)`;
/** `#12` also opens an address, so it must end the clause. */
const HASH = String.raw` ?#${DIGITS}(?! ?[-\w])`;
/** In a `tel:` link, a comma is a pause before the extension. */
const PAUSE = String.raw`,(?<=tel:[\d+().-]{7,20},),{0,3}${DIGITS}`;

const EXTENSION = anyOf(
  [
    String.raw` ?[([]${WORD}${DIGITS}[)\]]`,
    String.raw`(?:\)?[,;.]? {0,2}(?:[-/(] ?)?|${ON_THE_NEXT_LINE})${WORD}${DIGITS}${NOT_A_NUMBER}`,
    HASH,
    PAUSE,
  ],
  'i',
);

/** The extension that follows a number which ends at `offset`. */
export function extensionAt(text: string, offset: number): { digits: string; end: number } | undefined {
  const match = matchAt(EXTENSION, text, offset);
  const digits = match?.slice(1).find(Boolean);
  return digits ? { digits, end: EXTENSION.lastIndex } : undefined;
}

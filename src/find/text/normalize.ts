import { matchAt, matchesAt } from './patterns.js';

/** Anything but ASCII and the big blocks of plain letters. `%` and `&` may start an escape. */
const MAY_NEED_FOLDING = /[^\0-$'-\x9f\xc0-\u05bd\u0621-\u064a\u3041-\u30fa\u4e00-\u9fff\uac00-\ud7ff]/g;

const LINK_ESCAPE = /%(?<=(?:tel|sms|callto|phone)[:=][\d%+().b-]{0,40}%)(2[089bd])/iy;
const ENTITY = /&(?:#(\d{2,4})|#x([\da-f]{2,4})|([a-z]{3,6}));/iy;
const NAMED_ENTITIES = new Map(Object.entries({ nbsp: ' ', thinsp: ' ', ndash: '-', hyphen: '-', plus: '+', shy: '' }));
/** Japanese is often typed with the long-vowel mark for a hyphen. */
const VOWEL_MARK_AS_DASH = /(?<=\p{Nd})[ーｰ]/uy;
/** Far quicker than `\p{Nd}`, at the price of also matching some letters. */
export const MAYBE_DIGIT = /[\d\u0660-\u1fff\u3000-\uffff]/;
const MAY_BE_NEAR_DIGIT = new RegExp(`.{0,8}${MAYBE_DIGIT.source}|(?<=${MAYBE_DIGIT.source}.{0,8})`, 'sy');

const FOLDS: [RegExp, (character: string) => string][] = [
  [/\p{Nd}/u, (digit) => String(digitValue(digit))],
  [/[\uff01-\uff5e]/, (fullWidth) => fullWidth.normalize('NFKC')],
  [/[\p{Cf}\p{Variation_Selector}\p{Me}]/u, () => ''],
  [/\p{Zs}/u, () => ' '],
  [/[\p{Zl}\p{Zp}]/u, () => '\n'],
  [/[〜〰]/, () => '~'],
  [/[\p{Pd}−⁃─˗]/u, () => '-'],
  [/[·•∙⋅‧・٫]/, () => '.'],
  [/[⁄∕]/, () => '/'],
  [/[➕﹢⁺]/, () => '+'],
];
/** Joined as they come, the pieces of a text in another script's digits stay few. */
const PIECES_A_BATCH = 4096;
const folded = new Map<number, string | null>();

export function isPlain(text: string): boolean {
  MAY_NEED_FOLDING.lastIndex = 0;
  return !MAY_NEED_FOLDING.test(text);
}

/** A text whose digits, spaces and dashes are ASCII and whose invisible marks are gone. */
export class PlainText {
  readonly text: string;
  /** From each of these offsets on, the original is longer by the matching shift. */
  private readonly shiftOffsets: number[] = [];
  private readonly shifts: number[] = [];

  constructor(private readonly original: string) {
    const batches: string[] = [];
    let pieces: string[] = [];
    let length = 0;
    let copiedTo = 0;
    MAY_NEED_FOLDING.lastIndex = 0;
    while (MAY_NEED_FOLDING.test(original)) {
      const offset = MAY_NEED_FOLDING.lastIndex - 1;
      const fold = foldAt(original, offset);
      if (!fold) continue;
      pieces.push(original.slice(copiedTo, offset), fold.plain);
      length += offset - copiedTo + fold.plain.length;
      if (pieces.length >= PIECES_A_BATCH) {
        batches.push(pieces.join(''));
        pieces = [];
      }
      copiedTo = MAY_NEED_FOLDING.lastIndex = offset + fold.length;
      if (fold.length === fold.plain.length) continue;
      this.shiftOffsets.push(length);
      this.shifts.push(copiedTo - length);
    }
    this.text = copiedTo === 0 ? original : [...batches, ...pieces, original.slice(copiedTo)].join('');
  }

  originalStart(offset: number): number {
    let [low, high] = [0, this.shiftOffsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.shiftOffsets[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? offset : offset + this.shifts[low - 1]!;
  }

  originalEnd(offset: number): number {
    const last = this.originalStart(offset - 1);
    return last + (this.original.codePointAt(last)! > 0xffff ? 2 : 1);
  }
}

function foldAt(text: string, offset: number): { plain: string; length: number } | undefined {
  const character = text[offset];
  if (character === '%' || character === '&') return unescapeAt(text, offset);
  if (character === 'ー' || character === 'ｰ') {
    return matchesAt(VOWEL_MARK_AS_DASH, text, offset) ? { plain: '-', length: 1 } : undefined;
  }
  const code = text.codePointAt(offset)!;
  const plain = foldCharacter(code);
  if (plain === null) return undefined;
  // Far from digits a dash is left alone, so that typeset prose is seldom copied.
  return matchesAt(MAY_BE_NEAR_DIGIT, text, offset) ? { plain, length: code > 0xffff ? 2 : 1 } : undefined;
}

function unescapeAt(text: string, offset: number): { plain: string; length: number } | undefined {
  const pattern = text[offset] === '%' ? LINK_ESCAPE : ENTITY;
  const match = matchAt(pattern, text, offset);
  if (!match) return undefined;
  const [{ length }, number, hex, name] = match;
  const code = pattern === ENTITY && number ? Number(number) : parseInt(number ?? hex ?? '0', 16);
  const plain = name ? NAMED_ENTITIES.get(name) : (foldCharacter(code) ?? String.fromCharCode(code));
  return plain === undefined ? undefined : { plain, length };
}

function foldCharacter(code: number): string | null {
  let plain = folded.get(code);
  if (plain === undefined) {
    const character = String.fromCodePoint(code);
    plain = FOLDS.find(([pattern]) => pattern.test(character))?.[1](character) ?? null;
    // Later planes hold no digits and few marks, so leaving them out bounds the table.
    if (code < 0x20000) folded.set(code, plain);
  }
  return plain;
}

/** Unicode keeps each script's digits in order, from 0 to 9. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

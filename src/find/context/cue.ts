import type { Label } from '../match.js';
import { isDigitAt, matchAt, matchesAt } from '../patterns.js';
import { Letter, letterAt } from './letters.js';
import { startsWord, wordEndingAt, type Word } from './lexicon.js';

/**
 * What the words near a number say it is.
 * `phone` vouches for it; `phoneNearby` only lends it a label.
 * `other` rules it out; `perhapsOther` does so unless it is grouped like a phone number.
 */
export interface Cue {
  says: 'phone' | 'phoneNearby' | 'perhapsOther' | 'other';
  label: Label | undefined;
}

export const OTHER: Cue = { says: 'other', label: undefined };
export const PERHAPS_OTHER: Cue = { says: 'perhapsOther', label: undefined };

const MAX_DISTANCE = 60;
const MAX_UNKNOWN_WORDS = 3;

/** `Tel 2: …` and `phone1=…` number the label; they are no number of their own. */
const LABEL_COUNTER = /(?<=[^\d.,-])\d(?="? ?[:=])/y;
/** `VAT GB 123…`: the two letters belong to the number. */
const COUNTRY_PREFIX = /(?<= [A-Z]{2}) /y;
const SENTENCE_END = /[!?。]|\.(?<=[a-z]{5}\.)(?: +[A-Z]|\r?\n)/y;
/** `(c) 2019` is a copyright, not a cell phone. */
const AFTER_INITIAL = /(?:[:.]|(?<![cC])\)|(?<=[A-ZА-Я]) [:|/]?) {0,3}[\t+(]{0,2}\d/y;
/** `pid=…` and `"created":…` hold a quantity unless the key says otherwise. */
const UNQUOTED_VALUE = /(?<=\w=|": ?)/y;
const BRACKETED_NOTE = / ?[([]\p{L}[\p{L} ]{0,14}(?=\.?[)\]])/uy;
const LAST_WORD_OF_CLAUSE = / (?:- )?\p{L}{3,12}(?= *(?:[\r\n,;|]|$))/uy;

/** Reads leftwards from a number to the nearest word that says what it is. */
export function cueBefore(text: string, start: number, notBefore: number): Cue | undefined {
  const limit = Math.max(notBefore, start - MAX_DISTANCE);
  let unknownWords = 0;
  let hasNumberWord = false;
  let hasReachingWord = false;
  let hasColon = false;
  /** Whether a comma, a tab or a line break stands in between. */
  let isApart = false;
  let lineBreaks = 0;

  for (let end = start; end > limit && unknownWords <= MAX_UNKNOWN_WORDS;) {
    const character = text[end - 1];
    const word = character === ' ' ? undefined : wordEndingAt(text, end);
    if (word) {
      const isAdjacent = unknownWords === 0;
      switch (word.role) {
        case 'label':
          return { says: isAdjacent || (hasColon && !isApart) ? 'phone' : 'phoneNearby', label: word.label };
        case 'initial':
          if (isAdjacent && isInitialLabel(text, end)) return { says: 'phone', label: word.label };
          unknownWords++;
          break;
        case 'number':
          hasNumberWord = true;
          break;
        case 'reaching':
          hasReachingWord = true;
          break;
        case 'linking':
          break;
        case 'contact':
          if (isAdjacent && hasNumberWord) return { says: 'phoneNearby', label: undefined };
          hasReachingWord = true;
          break;
        default: {
          const cue =
            hasReachingWord && !hasNumberWord ? undefined : otherCue(word, isAdjacent, isApart, hasNumberWord);
          if (cue) return cue;
          unknownWords++;
        }
      }
      end -= word.length;
    } else if (letterAt(text, end - 1) !== Letter.none) {
      // An unknown stem before `…nummer` makes it the number of something else.
      if (hasNumberWord && unknownWords === 0 && letterAt(text, end) === Letter.lower) return PERHAPS_OTHER;
      if (isApart) break;
      if (letterAt(text, end - 1) === Letter.unspaced) unknownWords += 0.5;
      else if (end !== start - 1 || !matchesAt(COUNTRY_PREFIX, text, end)) unknownWords++;
      do end--;
      while (end > limit && !startsWord(text, end));
    } else {
      end--;
      if (character === ' ') continue;
      if (character === ':') hasColon ||= unknownWords === 0;
      else if (isDigitAt(text, end) ? !matchesAt(LABEL_COUNTER, text, end) : character === '@') break;
      else if (
        character === '\n' ||
        character === ',' ||
        character === '\t' ||
        character === ';' ||
        character === '|'
      ) {
        if (character === '\n' && (unknownWords > 0 || ++lineBreaks > 2)) break;
        if (unknownWords > 0 && character !== ';') break;
        isApart ||= text[end - 1] !== ':' && !hasColon;
      } else if (matchesAt(SENTENCE_END, text, end)) break;
    }
  }
  if (text[start - 1] === '#' && unknownWords !== 1) return PERHAPS_OTHER;
  return !hasReachingWord && !hasNumberWord && matchesAt(UNQUOTED_VALUE, text, start) ? PERHAPS_OTHER : undefined;
}

function otherCue({ role }: Word, isAdjacent: boolean, isApart: boolean, hasNumberWord: boolean): Cue | undefined {
  if (role === 'numbered') return hasNumberWord && isAdjacent ? PERHAPS_OTHER : undefined;
  if (!isAdjacent) return hasNumberWord && !isApart ? PERHAPS_OTHER : undefined;
  return hasNumberWord || (role === 'identifier' && !isApart) ? OTHER : PERHAPS_OTHER;
}

function isInitialLabel(text: string, end: number): boolean {
  return letterAt(text, end - 2) === Letter.none && !isDigitAt(text, end - 2) && matchesAt(AFTER_INITIAL, text, end);
}

/** The label in `… (fax)`, or in `… fax` where the clause ends there and no label came before. */
export function labelAfter(text: string, end: number, hasLabel: boolean): { cue: Cue; end: number } | undefined {
  if (text[end] !== ' ' && text[end] !== '(') return undefined;
  const note = matchAt(BRACKETED_NOTE, text, end) ?? (hasLabel ? null : matchAt(LAST_WORD_OF_CLAUSE, text, end));
  const noteEnd = end + (note?.[0].length ?? 0);
  const label = note && wordEndingAt(text, noteEnd)?.label;
  return label ? { cue: { says: 'phone', label }, end: noteEnd } : undefined;
}

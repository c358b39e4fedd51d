import { anyOf, anyWordOf, matchesAt } from '../text/patterns.js';
import type { Piece } from '../readings/piece.js';
import { COUNTED_WORDS, CURRENCIES, UNITS } from '../words/units.js';

// The characters that touch a number can show that it is part of something else.

const URL_CHARACTER = String.raw`[^\s,;"'<>|()[\]\\\u3000-\uffff]`;
const URL_START = String.raw`(?:://|\bwww\.|\w\.[a-z]{2,6}/|\b10\.\d{4,5}/)`;
const PHONE_SCHEME_OR_KEY = String.raw`(?:tel|sms|callto|phone|mobile|fax|msisdn)(?:[-_]?n(?:o|umber))?[:=]/*`;
const MESSENGER_LINK = String.raw`viber://\w+\?number=|wa\.me/|t\.me/`;
const PHONE_LINK = `(?:${PHONE_SCHEME_OR_KEY}|${MESSENGER_LINK})`;
const IN_URL = new RegExp(`(?<=${URL_START}${URL_CHARACTER}{0,200})(?<!${PHONE_LINK})`, 'iy');
const IN_IBAN = /(?<=\b[A-Z]{2}\d\d(?: [A-Z\d]{4}){0,7} )\d{4} |(?<=\b[A-Z]{2})\d\d \d{4} \d{4}/y;
const AFTER_HTTP_REQUEST = /(?<=HTTP\/\d(?:\.\d)?"? (?:\d{3} )?)/y;
const IN_UUID = /(?<=[-a-f])[\da-f-]{7,35}(?<=[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})/y;
const PROCESS_AND_THREAD = /(?<=:\d\d[.,]\d{3,6} +)\d{3,5} +\d{3,5} [A-Z]\b/y;
const US_POSTCODE = /(?<=, [A-Z]{2} {1,2})\d{5}-\d{4}(?!\d)/y;
const AFTER_ITS_START = anyOf([US_POSTCODE, IN_IBAN, AFTER_HTTP_REQUEST, PROCESS_AND_THREAD]);

export function isInsideSomethingElse(text: string, { start, span, dialled }: Piece): boolean {
  const previous = start === 0 ? '\n' : text[start - 1];
  if (span.bracketed > 0 || previous === ',' || previous === '\n' || previous === '\t') return false;
  if (previous === ' ') return dialled.prefix !== 'plus' && matchesAt(AFTER_ITS_START, text, start);
  return matchesAt(IN_URL, text, start) || matchesAt(IN_IBAN, text, start) || matchesAt(IN_UUID, text, start);
}

const CODE_BEFORE = anyOf([
  /(?<=(?<!\d)\d{1,7}[A-Za-z]+[-_]?)/, // a hash
  /(?<=[\da-f]{20})/,
  /(?<=(?<![A-Za-z\\])(?:[A-Z]{1,4}-?|[ruv]))/, // a prefix, as in `AB123…`
  /(?<=\w_-?|\b[a-z]+-|\w\/(?<!\d\/)|\d\.|\s\/|\w\\)/, // a name or a path
  /(?<=\d ?[*×^÷=] ?|\d\+|[*×^÷] )/, // arithmetic
]);
const CODE_AFTER = anyOf([
  /[A-Za-z]+\d{1,7}(?![\d-])/,
  /[\da-f]{20}|[A-Zsmnf](?![A-Za-z])/,
  /[_@]\w|\.\d|\.[a-z][a-z\d]{1,3}\b|-[A-Za-z]+\d/, // a name, an address or a file
  / ?[*×^÷=] ?\d/,
]);
const AMOUNT_BEFORE = anyOf([String.raw`(?<=(?<![A-Za-z])${anyWordOf(CURRENCIES)} ?-?|\$)`, /(?<=(?:^|[\s,:=([])-)/]);
const AMOUNT_AFTER = anyOf([String.raw`(?:,\d\d)? ?${anyWordOf(UNITS + COUNTED_WORDS)}(?![A-Za-zÀ-я:]| ?\d)`]);
const NAMED_CURRENCY_AFTER = /(?:,\d\d)? (?:de |d'|of )(?:euros|dollars|pesos|reais|habitant)/y;

/** For featureless digits: whether what touches them makes them a code or an amount. */
export function isCodeOrAmount(text: string, { start, span, dialled }: Piece, end: number): boolean {
  if (dialled.prefix !== 'plus' && (matchesAt(CODE_BEFORE, text, start) || matchesAt(CODE_AFTER, text, end)))
    return true;
  if (span.digits[0] === '0') return false;
  return (
    matchesAt(AMOUNT_BEFORE, text, start) ||
    matchesAt(AMOUNT_AFTER, text, end) ||
    matchesAt(NAMED_CURRENCY_AFTER, text, end)
  );
}

import { anyOf, matchesAt } from '../text/patterns.js';
import { LOOKALIKE, Trait, whole, writtenOf, type Rule } from './candidate.js';

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IP_ADDRESS = whole(String.raw`${OCTET}(?:\.${OCTET}){3}(?:/\d\d?)?`);
const ENDS_IN_PAIRS = /\.\d\d\.\d\d$/;

const URL_CHARACTER = String.raw`[^\s,;"'<>|()[\]\\\u3000-\uffff]`;
const URL_START = String.raw`(?:://|\bwww\.|\w\.[a-z]{2,6}/|\b10\.\d{4,5}/)`;
const PHONE_SCHEME_OR_KEY = String.raw`(?:tel|sms|callto|phone|mobile|fax|msisdn)(?:[-_]?n(?:o|umber))?[:=]/*`;
const MESSENGER_LINK = String.raw`viber://\w+\?number=|wa\.me/|t\.me/`;
const IN_URL = new RegExp(
  `(?<=${URL_START}${URL_CHARACTER}{0,200})(?<!${PHONE_SCHEME_OR_KEY}|${MESSENGER_LINK})`,
  'iy',
);

const IN_UUID = /(?<=[-a-f])[\da-f-]{7,35}(?<=[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})/y;
const AFTER_HTTP_REQUEST = /(?<=HTTP\/\d(?:\.\d)?"? (?:\d{3} )?)/y;
const PROCESS_AND_THREAD = /(?<=:\d\d[.,]\d{3,6} +)\d{3,5} +\d{3,5} [A-Z]\b/y;
const HASH_BEFORE = anyOf([/(?<=(?<!\d)\d{1,7}[A-Za-z]+[-_]?)/, /(?<=[\da-f]{20})/]);
const HASH_AFTER = anyOf([/[A-Za-z]+\d{1,7}(?![\d-])/, /[\da-f]{20}/]);
const NAME_BEFORE = /(?<=\w_-?|\b[a-z]+-|\w\/(?<!\d\/)|\d\.|\s\/|\w\\)/y;
const NAME_AFTER = /[_@]\w|\.\d|\.[a-z][a-z\d]{1,3}\b/y;

export const TECHNICAL_RULES: Rule[] = [
  {
    name: 'ip-address',
    verdict: 'notAPhone',
    examples: { decides: ['CA: Call 204.255.1.123'], spares: ['CA: 204.255.1012'] },
    traits: Trait.mistakable | Trait.dotted,
    shape: IP_ADDRESS,
    applies: (candidate) => !ENDS_IN_PAIRS.test(writtenOf(candidate)),
  },
  {
    // Spain and Belgium write phone numbers so too.
    name: 'ip-address-ending-in-pairs',
    verdict: 'needsLabel',
    examples: { decides: ['ES: 91.123.45.67'], spares: ['ES: Tel. 91.123.45.67'] },
    traits: Trait.mistakable | Trait.dotted,
    shape: IP_ADDRESS,
  },
  {
    name: 'version',
    verdict: 'needsLabel',
    examples: { decides: ['CA: 4.16.5.550123'], spares: ['CA: 416.555.0123'] },
    traits: LOOKALIKE | Trait.dotted,
    shape: /\.\d\b|^0\.|^[1-9].*\..*[-/ ]/,
    applies: ({ dialled }) => dialled.grouping !== 'usual',
  },
  {
    name: 'limit-of-32-bits',
    verdict: 'needsLabel',
    examples: { decides: ['CA: 2147483647'], spares: ['CA: 214-748-3647'] },
    traits: LOOKALIKE,
    shape: whole('2147483647', '2147483648', '4294967295', '4294967296'),
  },
  {
    name: 'url',
    verdict: 'notAPhone',
    examples: { decides: ['CA: https://example.com/416-555-0123'], spares: ['CA: https://wa.me/14165550123'] },
    traits: Trait.attached,
    applies: ({ text, start }) => matchesAt(IN_URL, text, start),
  },
  {
    name: 'uuid',
    verdict: 'notAPhone',
    examples: { decides: ['DK: 1b9d6bcd-bbfd-4b2d-9b5d-abcd32123456'], spares: ['DK: Lund32123456'] },
    traits: Trait.attached,
    applies: ({ text, start }) => matchesAt(IN_UUID, text, start),
  },
  {
    name: 'http-status-and-size',
    verdict: 'notAPhone',
    examples: { decides: ['CA: "GET / HTTP/1.1" 204 5550123'], spares: ['CA: 204 5550123'] },
    traits: Trait.inText | Trait.plusless,
    applies: ({ text, start }) => matchesAt(AFTER_HTTP_REQUEST, text, start),
  },
  {
    name: 'process-and-thread',
    verdict: 'notAPhone',
    examples: { decides: ['DK: 16:13:38.811 2227 2395 D Window'], spares: ['DK: 16:13 2227 2395 Dan'] },
    traits: Trait.inText | Trait.plusless,
    applies: ({ text, start }) => matchesAt(PROCESS_AND_THREAD, text, start),
  },
  {
    name: 'hash',
    verdict: 'needsLabel',
    examples: { decides: ['CA: 9fe4165550123', 'CA: 4165550123be7'], spares: ['CA: 4165550123Ann'] },
    traits: Trait.featureless | Trait.plusless,
    applies: ({ text, start, endOfAll }) =>
      matchesAt(HASH_BEFORE, text, start) || matchesAt(HASH_AFTER, text, endOfAll),
  },
  {
    name: 'name-or-path',
    verdict: 'needsLabel',
    examples: { decides: ['CA: scan_4165550123', 'CA: 4165550123.pdf'], spares: ['CA: 4165550123. Ann'] },
    traits: Trait.featureless | Trait.plusless,
    applies: ({ text, start, endOfAll }) =>
      matchesAt(NAME_BEFORE, text, start) || matchesAt(NAME_AFTER, text, endOfAll),
  },
];

import { DAY, MONTH, YEAR } from '../runs/dates.js';
import { LOOKALIKE, whole, type Rule } from './candidate.js';

// Full dates and times never reach a rule: `runs/dates.ts` keeps them out of runs.

const SHORT_DATE = String.raw`${DAY}[-./]${DAY}[-./]\d\d`;
const MONTH_AND_YEAR = String.raw`${MONTH}[./]${YEAR}`;
const CLOCK = String.raw`[0-2]?\d\.?[0-5][05]`;

export const DATE_RULES: Rule[] = [
  {
    name: 'short-date',
    verdict: 'needsLabel',
    examples: { decides: ['DE: 03.02.24 1530'], spares: ['FR: 03.02.24.15.30'] },
    traits: LOOKALIKE,
    shape: whole(String.raw`${SHORT_DATE}(?: ?- ?${SHORT_DATE}| \d{1,4})?`),
  },
  {
    name: 'span-of-months',
    verdict: 'needsLabel',
    examples: { decides: ['DE: 08.2019 - 2021'], spares: ['DE: 030 2019 2021'] },
    traits: LOOKALIKE,
    shape: whole(`${MONTH_AND_YEAR}(?: ?- ?(?:${MONTH_AND_YEAR}|${YEAR}))?`),
  },
  {
    name: 'span-of-days',
    verdict: 'needsLabel',
    examples: { decides: ['DK: 20.12-23.12'], spares: ['DK: 20 12 23 12'] },
    traits: LOOKALIKE,
    shape: whole(String.raw`${DAY}[./]${DAY}\.? ?- ?${DAY}[./]${DAY}(?:[./]${YEAR})?`),
  },
  {
    name: 'spaced-date',
    verdict: 'needsLabel',
    examples: { decides: ['DK: 24 12 2021'], spares: ['DK: 24 12 20 21'] },
    traits: LOOKALIKE,
    shape: whole(`${DAY} ${DAY} ${YEAR}`, String.raw`${YEAR} (?:0\d|1[0-2]) ${DAY}`),
  },
  {
    name: 'years',
    verdict: 'needsLabel',
    examples: { decides: ['DK: 2019-2021'], spares: ['DK: 2019 4521'] },
    traits: LOOKALIKE,
    shape: whole(`${YEAR}(?:[-/ ]{1,3}${YEAR})+`),
  },
  {
    name: 'compact-date',
    verdict: 'needsLabel',
    examples: { decides: ['DK: 20240315'], spares: ['DK: 20241545'] },
    traits: LOOKALIKE,
    shape: whole(String.raw`${YEAR}(?:0[1-9]|1[0-2])(?:[0-2]\d|3[01])(?:[- ]?\d{4}(?:\d\d)?)?`),
  },
  {
    name: 'opening-hours',
    verdict: 'needsLabel',
    examples: { decides: ['DE: 0830-1700'], spares: ['DE: 089-217003'] },
    traits: LOOKALIKE,
    shape: whole(`${CLOCK} ?- ?${CLOCK}`),
  },
];

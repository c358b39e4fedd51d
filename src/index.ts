import { DEFAULT_COUNTRY } from './find/country.js';
import { findMatches } from './find/index.js';
import { CONFIDENCES, isAtLeast, type Confidence, type Match } from './find/match.js';
import { choiceOption, countryOption } from './options.js';

/** Every occurrence of a valid phone number in `text`, in order. */
export function findNumbers(text: string, options: { country?: string; minConfidence?: Confidence } = {}): Match[] {
  if (typeof text !== 'string') throw new TypeError('findNumbers takes a string. Decode a Buffer first.');
  const country = countryOption(options.country, DEFAULT_COUNTRY);
  const minimum = choiceOption('minConfidence', options.minConfidence, CONFIDENCES, 'medium');
  return findMatches(text, { country }).filter(({ confidence }) => isAtLeast(confidence, minimum));
}

import { findPhoneNumbersInText, type CountryCode } from 'libphonenumber-js/max';
import type { Match } from './match.js';

export function findMatches(text: string, options: { country: CountryCode; heading?: string }): Match[] {
  return findPhoneNumbersInText(text, options.country).map(({ number, startsAt, endsAt }) => ({
    e164: number.number,
    extension: number.ext,
    start: startsAt,
    end: endsAt,
    confidence: 'medium',
  }));
}

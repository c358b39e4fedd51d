import { matchesAt } from '../text/patterns.js';

/** As far as an extension's or an ending's digits may stand from their number; or `ext` on the next line. */
const DIGIT_NEARBY = /[^\d\n]{0,32}(?:\d|\next)/iy;

/** Most numbers fail this quick test, and are spared the patterns for extensions and endings. */
export function hasDigitNearby(text: string, offset: number): boolean {
  return matchesAt(DIGIT_NEARBY, text, offset);
}

import { matchesAt } from '../text/patterns.js';

/** The farthest that an extension's or an ending's digits stand from their number. */
const MAX_SUFFIX_DISTANCE = 32;
const EXT_ON_NEXT_LINE = /\next/iy;
const [LINE_FEED, ZERO, NINE] = [10, 48, 57];

/** Most numbers fail this quick test, and are spared the patterns for extensions and endings. */
export function hasDigitNearby(text: string, offset: number): boolean {
  for (let at = offset; at < text.length && at <= offset + MAX_SUFFIX_DISTANCE; at++) {
    const code = text.charCodeAt(at);
    if (code > NINE) continue;
    if (code >= ZERO) return true;
    if (code === LINE_FEED)
      return (
        at + 2 < text.length && (text[at + 2] === 'x' || text[at + 2] === 'X') && matchesAt(EXT_ON_NEXT_LINE, text, at)
      );
  }
  return false;
}

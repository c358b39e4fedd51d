import { textOf, type Glimpse } from '../engine.js';

/** A glance's stand-ins for what it cannot name. */
export const UNNAMED = /[¤°]/;
/** Letters whose capitals differ only in size, inside a word that has small letters. */
const FALSE_CAPITAL = /(?<=[a-z])[COSUVWXZ]|(?<=[A-Z])[COSUVWXZ](?=[a-z])/g;

/** Glimpses made fit to stand as text, in the parts of a page that lie too far from a number to be read. */
export function roughText(glimpses: Glimpse[]): Glimpse[] {
  const text = textOf(glimpses).replace(FALSE_CAPITAL, (letter) => letter.toLowerCase());
  return glimpses.map((glimpse, i) => ({ ...glimpse, text: text[i]!.replace(UNNAMED, '?') }));
}

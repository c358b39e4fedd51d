import { isDigit, textOf, type Glyph } from '../engine.js';

export interface Reading {
  text: string;
  /** Offsets of the digits in doubt. */
  unsure: number[];
}

/** What a letter or a space counts beside a digit, in choosing among reads. */
const OTHER_WEIGHT = 0.1;

/** One read alone. */
export function readingOf(glyphs: Glyph[], leastConfidence: number): Reading {
  const unsure: number[] = [];
  let offset = 0;
  for (const glyph of glyphs) {
    if (isDigit(glyph) && glyph.confidence < leastConfidence) unsure.push(offset);
    offset += glyph.text.length;
  }
  return { text: textOf(glyphs), unsure };
}

/**
 * The read whose digits the others best bear out, taken whole. A digit is in doubt if the mean confidence in it is
 * under `leastSupport`, where a read that saw something else counts as 0.
 */
export function consensus(reads: Glyph[][], leastSupport: number): Reading {
  const candidates = reads.map((glyphs) => {
    const supports = reads.map((other) => supportFrom(other, glyphs));
    const support = glyphs.map((_, i) => supports.reduce((sum, each) => sum + each[i]!, 0) / reads.length);
    const score = glyphs.reduce((sum, glyph, i) => sum + (support[i]! - 0.5) * (isDigit(glyph) ? 1 : OTHER_WEIGHT), 0);
    return { glyphs, support, score };
  });
  const { glyphs, support } = candidates.reduce((best, next) => (next.score > best.score ? next : best));
  const supported = glyphs.map((glyph, i) => ({ ...glyph, confidence: support[i]! }));
  return readingOf(supported, leastSupport);
}

/** For each glyph, the witness's confidence in it: 0 if it saw something else there, or one more digit beside it. */
function supportFrom(witness: Glyph[], glyphs: Glyph[]): number[] {
  const support = glyphs.map(() => 0);
  const places = glyphs.flatMap(({ text }, i) => (text === ' ' ? [] : [i]));
  const ours = places.map((i) => glyphs[i]!);
  const theirs = witness.filter(({ text }) => text !== ' ');
  const pairs = commonSubsequence(ours, theirs);
  for (const [i, j] of pairs) {
    const place = places[i]!;
    support[place] = theirs[j]!.confidence;
    const bothSpaced = glyphs[place - 1]?.text === ' ' && witness[witness.indexOf(theirs[j]!) - 1]?.text === ' ';
    if (bothSpaced) support[place - 1] = 1;
  }

  // Between two matches, or a match and an end of the line.
  const stops: [number, number][] = [[-1, -1], ...pairs, [ours.length, theirs.length]];
  stops.slice(1).forEach(([i, j], stop) => {
    const [lastI, lastJ] = stops[stop]!;
    const oursBetween = ours.slice(lastI + 1, i);
    const theirsBetween = theirs.slice(lastJ + 1, j);
    if (theirsBetween.filter(isDigit).length <= oursBetween.filter(isDigit).length) return;
    if (lastI >= 0 && isDigit(theirsBetween[0])) support[places[lastI]!] = 0;
    if (i < ours.length && isDigit(theirsBetween.at(-1))) support[places[i]!] = 0;
  });
  return support;
}

/** The index pairs of a longest common subsequence. */
function commonSubsequence(a: Glyph[], b: Glyph[]): [number, number][] {
  const lengths = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  const from = (i: number, j: number): number => lengths[i]![j]!;
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      lengths[i]![j] = a[i]!.text === b[j]!.text ? from(i + 1, j + 1) + 1 : Math.max(from(i + 1, j), from(i, j + 1));
    }
  }
  const pairs: [number, number][] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i]!.text === b[j]!.text) pairs.push([i++, j++]);
    else if (from(i + 1, j) >= from(i, j + 1)) i++;
    else j++;
  }
  return pairs;
}

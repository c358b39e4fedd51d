import { textOf } from '../engine.js';
import type { Glance, Sighting } from './glance.js';
import { holdsNumber, holdsWholeNumber, withoutFigures, type Range } from './numbers.js';
import type { Line } from './read-line.js';
import { lengthInHeights } from './strip.js';

/** In line heights. A longer line is prose, of which a fluent glance is enough. */
const LONGEST_LABEL = 22;
const CODE_OR_DOMAIN = /[\d@]|\.[a-z]{2}/i;

/** Where a line stands to the rows that hold a number. */
interface Neighbour {
  sighting: Sighting;
  /** In rows. */
  distance: number;
  /** Beside or just above a number, where labels stand. */
  mayLabel: boolean;
}

/** All lines, the nearest to a number first. None, if the page has no number. */
export function neighboursOf(rows: Sighting[][], lines: Map<Sighting, Line>): Neighbour[] {
  const readText = (sighting: Sighting): string => lines.get(sighting)?.text ?? '';
  const hasWhole = rows.map((row) => row.map(readText).some(holdsWholeNumber));
  const numbered = rows.flatMap((row, index) =>
    hasWhole[index] || row.map(readText).some(holdsNumber) ? [index] : [],
  );
  if (numbered.length === 0) return [];
  return rows
    .flatMap((row, index) => {
      const distance = numbered.reduce((least, other) => Math.min(least, Math.abs(other - index)), Infinity);
      return row.map((sighting) => ({
        sighting,
        distance,
        mayLabel: hasWhole[index]! || hasWhole[index + 1] === true,
      }));
    })
    .sort((a, b) => a.distance - b.distance);
}

/** What is worth reading of a line that holds no number: parts of it, the whole (no parts), or nothing. */
export function focusOf(
  { sighting: { strip, glance }, distance, mayLabel }: Neighbour,
  hasTime: boolean,
): Range[] | undefined {
  if (!glance) return distance <= 1 ? [] : undefined;
  const looseDigits = distance <= 1 ? glance.looseDigits : [];
  if (!glance.isFluent || lengthInHeights(strip) <= LONGEST_LABEL) {
    const isWanted = glance.hasWords && (mayLabel || (hasTime && !isGoodEnough(glance)));
    return isWanted || looseDigits.length > 0 ? [] : undefined;
  }
  // In prose, a label may end the line above.
  const { length } = glance.glimpses;
  const parts = mayLabel ? [...looseDigits, { start: length - 1, end: length }] : looseDigits;
  return parts.length > 0 ? parts : undefined;
}

/** Plain words can bear a slip. A postcode or a domain cannot. */
function isGoodEnough({ glimpses, isFluent, isCertain }: Glance): boolean {
  return CODE_OR_DOMAIN.test(withoutFigures(textOf(glimpses))) ? isCertain : isFluent;
}

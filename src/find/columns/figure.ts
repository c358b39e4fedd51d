import type { Home } from '../numbering/home.js';
import { dial } from '../readings/dial.js';
import { Gap } from '../runs/gap.js';
import { MAX_GROUPS, readRun } from '../runs/run.js';
import { spanOf } from '../runs/span.js';

const FIGURE = /^[-+(]{0,2}\d[\d ().,/-]{0,30}$/;
const AMOUNT = /^(?:-\d[\d.,]*|\d+[.,](?!0$)\d+|\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d{1,3}(?:\.\d{3})+,\d+)$/;

/** A column's value that is only digits and their marks. */
export interface Figure {
  digits: string;
  /** The same for all that have as many groups, and the same marks between them. */
  form: number;
  isValid: boolean;
  isMobile: boolean;
}

export function formOf(gapCount: number, gaps: number): number {
  return gaps * MAX_GROUPS + gapCount;
}

export function isFigure(value: string): boolean {
  return FIGURE.test(value);
}

export function figureOf(value: string, home: Home): Figure | undefined {
  if (!isFigure(value)) return undefined;
  // A whole amount is written solid, so one with a sign or a fraction is its kin.
  if (AMOUNT.test(value)) return { digits: value, form: formOf(0, 0), isValid: false, isMobile: false };
  const run = readRun(value, value.search(/\d/));
  const span = spanOf(value, run, 0, run.length - 1);
  if (!span) return undefined;
  const dialled = dial(span, home);
  const isValid = (span.lead & Gap.plus) !== 0 || (dialled !== undefined && !dialled.doubt);
  const isMobile = isValid && home.mobile.test(dialled?.nationalNumber ?? '');
  return { digits: span.digits, form: formOf(run.length - 1, span.gaps), isValid, isMobile };
}

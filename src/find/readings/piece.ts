import { dial, type Dialled } from './dial.js';
import { Gap } from '../runs/gap.js';
import type { Home } from '../numbering/home.js';
import { startOf, type Group } from '../runs/run.js';
import { spanOf, type Span } from '../runs/span.js';

const MAX_AREA_CODE_DIGITS = 6;

/** A valid number within a run. */
export interface Piece {
  span: Span;
  dialled: Dialled;
  /** The indexes of its first and last group in the run. */
  first: number;
  last: number;
  start: number;
  end: number;
}

/** The groups from `first` to `last` as a number, if they are one. */
export function pieceOf(text: string, run: Group[], first: number, last: number, home: Home): Piece | undefined {
  const opening = run[first]!;
  const closing = run[last]!;
  const span = spanOf(text, run, first, last);
  if (!span) return undefined;
  // `030 123456 (2)` has a note after it, not another digit.
  const endsInNote = closing.gap & Gap.open && closing.end - closing.start < MAX_AREA_CODE_DIGITS;
  if (span.gaps & Gap.open && (span.bracketed === 0 || endsInNote)) return undefined;
  const dialled = dial(span, home);
  if (!dialled) return undefined;
  // A late slash starts another ending, as in `030 1234567/68`.
  const prefixLength = span.digits.length - dialled.nationalNumber.length;
  if (span.beforeSlash - prefixLength > MAX_AREA_CODE_DIGITS && dialled.grouping !== 'usual') return undefined;
  const start = startOf(text, opening, span.bracketed > 0 && closesFirst(run, first));
  return { span, dialled, first, last, start, end: closing.end };
}

/** Whether the next bracket after a group closes, and so pairs with one before it. */
function closesFirst(run: Group[], first: number): boolean {
  let index = first + 1;
  while (!(run[index]!.gap & (Gap.open | Gap.close))) index++;
  return (run[index]!.gap & Gap.close) !== 0;
}

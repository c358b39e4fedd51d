import { Gap, PUNCTUATION } from '../runs/gap.js';
import type { Confidence } from '../match.js';
import type { Piece } from '../readings/piece.js';
import type { Cue } from '../evidence/cue.js';
import { doubtAboutShape, isFeatureless } from './shape.js';
import { isCodeOrAmount, isInsideSomethingElse } from './surroundings.js';

export interface Evidence {
  piece: Piece;
  /** The end of its extension, if it has one. */
  end: number;
  cue: Cue | undefined;
  isSliceOfRow: boolean;
}

/** How sure it is that valid digits are a phone number. Undefined if their form shows that they are not. */
export function weigh(text: string, { piece, end, cue, isSliceOfRow }: Evidence): Confidence | undefined {
  const { prefix, grouping, needsLabel } = piece.dialled;
  const doubt = doubtAboutShape(text, piece);
  if (doubt === 'notAPhone' || isInsideSomethingElse(text, piece)) return undefined;
  if (cue?.says === 'phone') return isSliceOfRow && (needsLabel || grouping === 'odd') ? undefined : 'high';

  if (needsLabel || doubt === 'needsLabel' || isSliceOfRow || isLooselyWrapped(text, piece)) return undefined;
  const isBare = isFeatureless(text, piece);
  if (isBare && isCodeOrAmount(text, piece, end)) return undefined;
  if (prefix === 'plus') return cue?.says === 'other' ? 'medium' : 'high';
  if (cue?.says === 'other') return 'low';
  if (cue?.says === 'perhapsOther') return isBare ? 'low' : 'medium';
  return grouping === 'usual' || cue?.label ? 'high' : 'medium';
}

/** Over a line break, only a number in its usual groups within running text is believed. A column is no number. */
function isLooselyWrapped(text: string, { span, dialled, start, first, last }: Piece): boolean {
  if (!(span.gaps & Gap.lineBreak)) return false;
  if (dialled.prefix === 'plus') return dialled.grouping === 'odd' && (span.gaps & Gap.dot) !== 0;
  if (span.gaps & PUNCTUATION) return dialled.grouping !== 'usual' && span.bracketed === 0;
  return (
    dialled.grouping !== 'usual' || last - first < 2 || !/\p{L}:? $/u.test(text.slice(Math.max(0, start - 3), start))
  );
}

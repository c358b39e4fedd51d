import type { Layout } from './plan.js';

/**
 * How a number's digits are grouped, beside its country's own layout:
 * `usual` is the same, `fair` sets the area code apart, `solid` has no gaps, and `odd` is anything else.
 */
export type Grouping = 'usual' | 'fair' | 'solid' | 'odd';

// Cuts are bit masks: bit n is set if a gap stands before the last n digits. Prefixes then do not shift them.

export function withGroup(cuts: number, length: number): number {
  return (cuts | 1) << length;
}

export function hasCutBeforeLast(cuts: number, digitCount: number): boolean {
  return (cuts & (1 << digitCount)) !== 0;
}

export function groupingOf(nationalNumber: string, layout: Layout | undefined, cuts: number): Grouping {
  const written = cuts & ((1 << nationalNumber.length) - 1);
  if (written === 0) return 'solid';
  if (!layout) return 'fair';
  const usual = (layout.cuts[nationalNumber.length] ??= usualCuts(nationalNumber, layout));
  if (written === usual) return 'usual';
  const areaCodeCut = 31 - Math.clz32(usual);
  return usual !== 0 && hasCutBeforeLast(written, areaCodeCut) ? 'fair' : 'odd';
}

function usualCuts(nationalNumber: string, { pattern, international }: Layout): number {
  const [, ...groups] = nationalNumber.replace(pattern, international).split(' ');
  return groups.reduce((cuts, group) => withGroup(cuts, group.length), 0);
}

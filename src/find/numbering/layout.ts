import { withGroup } from './grouping.js';
import type { RawFormat } from './metadata.js';

/** How a valid national number of a given length is printed. */
export interface Layout {
  /** Templates with `$1`, `$2`… for the groups of `pattern`. */
  national: string;
  international: string;
  pattern: RegExp;
  /** Where its gaps are; see `grouping.ts`. */
  cuts: number;
  needsTrunkPrefix: boolean;
}

/** For numbers that no format covers: they are printed as they are. */
export const NO_LAYOUT: Layout = {
  national: '$&',
  international: '$&',
  pattern: /^\d+$/,
  cuts: 0,
  needsTrunkPrefix: false,
};

export function compileLayout(format: RawFormat, length: number): Layout {
  const trunkRule = format.nationalPrefixFormattingRule();
  const pattern = new RegExp(`^(?:${format.pattern()})$`);
  const international = format
    .internationalFormat()
    .replace(/[^$\d]+/g, ' ')
    .trim();
  // A format's groups are told apart by their lengths alone, so any digits show where the gaps fall.
  const [, ...laterGroups] = '0'.repeat(length).replace(pattern, international).split(' ');
  return {
    national: trunkRule ? format.format().replace(/(\$\d)/, trunkRule) : format.format(),
    international,
    pattern,
    cuts: laterGroups.reduce((cuts, group) => withGroup(cuts, group.length), 0),
    needsTrunkPrefix: format.nationalPrefixIsMandatoryWhenFormattingInNationalFormat(),
  };
}

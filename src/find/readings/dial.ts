import type { Home } from '../numbering/home.js';
import { NORTH_AMERICA, planAt } from '../numbering/plan.js';
import { Gap } from '../runs/gap.js';
import type { Span } from '../runs/span.js';
import { dialLikelyBareCode } from './bare-code.js';
import { unlessRefused, type Dialled } from './dialled.js';
import { dialAfterExitCode, dialAfterStrayZero, dialInternational, hasCutAfterCode } from './international.js';
import { dialNational } from './national.js';

const FOREIGN_EXIT_CODE = /^(?:00|011)/;

/** The likeliest valid number that someone in `home` means by a span. */
export function dial(span: Span, home: Home): Dialled | undefined {
  if (span.lead & Gap.plus) return dialAfterPlus(span, home);
  const declared = span.gaps & Gap.square ? dialLikelyBareCode(span, home) : undefined;
  const likeliest = declared ?? dialAfterExitCode(span, home, home.exitCode);
  if (likeliest) return likeliest;
  const national = unlessRefused(dialNational(span, home));
  if (national && !national.doubt) return foreignLookalike(span, national, home) ?? national;
  const other = dialAfterExitCode(span, home, FOREIGN_EXIT_CODE) ?? dialLikelyBareCode(span, home);
  // Of two stretches, a number from home is the likelier.
  return other && (!national || !other.doubt || other.plan === home.plan) ? other : national;
}

/** North Americans keep to 3-3-4, so `65 6521 8043` is Singapore's, though its digits make a number of theirs too. */
function foreignLookalike(span: Span, { plan, grouping }: Dialled, home: Home): Dialled | undefined {
  if (grouping === 'usual' || grouping === 'solid' || plan.callingCode !== NORTH_AMERICA) return undefined;
  const foreign = dialLikelyBareCode(span, home);
  const isLikelier = foreign && foreign.plan !== plan && (grouping === 'odd' || foreign.grouping === 'usual');
  return isLikelier ? foreign : undefined;
}

function dialAfterPlus(span: Span, home: Home): Dialled | undefined {
  const { digits } = span;
  if (digits[0] === '0') return dialAfterExitCode(span, home, FOREIGN_EXIT_CODE) ?? dialAfterStrayZero(span);
  const international = dialInternational(span, 0, 'plus');
  if (international) return international;
  // `+416-555-0123`: a plus that someone put before a national number.
  const national = unlessRefused(dialNational(span, home));
  return national?.grouping === 'usual' && !hasCutAfterCode(span, planAt(digits)) ? national : undefined;
}

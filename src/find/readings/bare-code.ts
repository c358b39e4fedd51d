import { groupingOf } from '../numbering/grouping.js';
import type { Home } from '../numbering/home.js';
import { MAX_CODE_DIGITS, planAt } from '../numbering/plan.js';
import { firstThatApplies, type ReadingRule } from '../rule.js';
import { Gap } from '../runs/gap.js';
import type { Span } from '../runs/span.js';
import { SHORT_DIGITS, unlessRefused, type Dialled } from './dialled.js';
import { dialInternational, hasCutAfterCode } from './international.js';

/** Most numbers have this many digits with their country code, or one more. */
const COMMON_INTERNATIONAL_DIGITS = 11;

interface BareCode {
  span: Span;
  dialled: Dialled;
  home: Home;
  /** Whether a gap follows the code. */
  isSetApart: boolean;
}

const OWN_CODE_RULES: ReadingRule<BareCode>[] = [
  {
    name: 'own-code-before-few-digits',
    verdict: 'notAPhone',
    examples: { decides: ['DE: Tel. 493023125'], spares: ['DE: Tel. 49 3023125'] },
    applies: ({ dialled, home, isSetApart }) =>
      !isSetApart && dialled.nationalNumber.length < Math.min(home.ordinaryLength, SHORT_DIGITS),
  },
  {
    name: 'own-code-in-odd-groups',
    verdict: 'needsLabel',
    examples: { decides: ['GB: 44 2079 460 958'], spares: ['GB: 44 20 7946 0958'] },
    applies: ({ span, dialled, isSetApart }) => isSetApart && span.bracketed === 0 && dialled.grouping === 'odd',
  },
  {
    name: 'own-code-at-a-rare-length',
    verdict: 'needsLabel',
    examples: { decides: ['SG: 6565218043'], spares: ['GB: 442079460958'] },
    applies: ({ span: { digits }, dialled, home, isSetApart }) =>
      !isSetApart &&
      digits.length !== COMMON_INTERNATIONAL_DIGITS &&
      digits.length !== COMMON_INTERNATIONAL_DIGITS + 1 &&
      !home.mobile.test(dialled.nationalNumber),
  },
];

const FOREIGN_CODE_RULES: ReadingRule<BareCode>[] = [
  {
    name: 'mistyped-home-number',
    verdict: 'notAPhone',
    examples: { decides: ['CA: Tel. 453-212-3456'], spares: ['CA: Tel. 45 32 12 34 56'] },
    applies: ({ span: { cuts, digits }, home }) =>
      groupingOf(cuts, home.plan.judge(digits).layout.cuts, digits.length) === 'usual',
  },
  {
    name: 'foreign-code-inside-a-group',
    verdict: 'notAPhone',
    examples: { decides: ['CA: Tel. 442 079 460 958'], spares: ['CA: Tel. 44 20 7946 0958'] },
    applies: ({ span, isSetApart }) => !isSetApart && span.cuts !== 0,
  },
  {
    name: 'home-number-with-a-digit-more',
    verdict: 'notAPhone',
    examples: { decides: ['CA: Tel. 61292245555'], spares: ['CA: Tel. 442079460958'] },
    applies: ({ span, home, isSetApart }) => !isSetApart && isNumberOf(home, span.digits.slice(0, -1)),
  },
  {
    name: 'foreign-code-in-other-groups',
    verdict: 'needsLabel',
    examples: { decides: ['CA: 442079460958', 'CA: 44 1134 960477'], spares: ['CA: (44) 2079 460958'] },
    applies: ({ span, dialled, isSetApart }) => !isSetApart || (span.bracketed === 0 && dialled.grouping !== 'usual'),
  },
  {
    name: 'foreign-code-before-home-number',
    verdict: 'needsLabel',
    examples: { decides: ['CA: 91 94165 50123'], spares: ['CA: 44 113 496 0477'] },
    applies: ({ span, dialled, home }) =>
      span.bracketed === 0 && isNumberOf(home, span.digits.slice(dialled.plan.callingCode.length)),
  },
];

export const BARE_CODE_RULES = [...OWN_CODE_RULES, ...FOREIGN_CODE_RULES];

/** A span as a number that starts with its country code, with neither a plus nor an exit code. */
export function dialBareCode(span: Span, home: Home): Dialled | undefined {
  const dialled = mayHoldCode(span, home) ? dialInternational(span, 0, 'bareCode') : undefined;
  if (!dialled) return undefined;
  const facts = { span, dialled, home, isSetApart: hasCutAfterCode(span, dialled.plan) };
  // Directories write `[33] …`, and nothing else is written so.
  const isDeclared = facts.isSetApart && span.gaps & Gap.square;
  if (dialled.plan === home.plan) dialled.doubt = firstThatApplies(OWN_CODE_RULES, facts);
  else if (!isDeclared) dialled.doubt = firstThatApplies(FOREIGN_CODE_RULES, facts);
  return dialled;
}

/** The same, unless a rule refuses it. Most rows of figures are refused for their first gap, and are not even read. */
export function dialLikelyBareCode(span: Span, home: Home): Dialled | undefined {
  if (!mayHoldCode(span, home)) return undefined;
  const plan = span.cuts === 0 ? home.plan : planAt(span.digits);
  return plan === home.plan || hasCutAfterCode(span, plan) ? unlessRefused(dialBareCode(span, home)) : undefined;
}

/** Asked first, so that a row of figures does not load every country's plan. */
function mayHoldCode({ digits, cuts, bracketed }: Span, home: Home): boolean {
  if (digits.length < (bracketed ? SHORT_DIGITS : SHORT_DIGITS + 1)) return false;
  const mayBeForeign =
    cuts === 0 ? digits.length >= COMMON_INTERNATIONAL_DIGITS : cuts >> (digits.length - MAX_CODE_DIGITS) !== 0;
  return mayBeForeign || digits.startsWith(home.plan.callingCode);
}

function isNumberOf({ plan, trunkRule }: Home, digits: string): boolean {
  return plan.read(digits, trunkRule) !== undefined;
}

import { Gap } from '../runs/gap.js';
import { groupingOf, hasCutBeforeLast, type Grouping } from '../numbering/grouping.js';
import type { Home } from '../numbering/home.js';
import { planAt, type Plan } from '../numbering/plan.js';
import type { Span } from '../runs/span.js';

const FOREIGN_EXIT_CODE = /^(?:00|011)/;
/** Fewer digits than this are more often a count or a postcode, where the country's numbers are longer. */
const SHORT_DIGITS = 8;
const SOLID_INTERNATIONAL_DIGITS = 11;

/** A span read as a valid number. */
export interface Dialled {
  plan: Plan;
  nationalNumber: string;
  grouping: Grouping;
  /** How it begins. `bareCode` is a country code with neither a plus nor an exit code. */
  prefix: 'plus' | 'exitCode' | 'bareCode' | 'trunk' | 'none';
  /** Whether the reading is a stretch, to be believed only after a phone label. */
  needsLabel: boolean;
}

/** The likeliest valid number that someone in `home` means by a span. */
export function dial(span: Span, home: Home): Dialled | undefined {
  if (span.lead & Gap.plus) return dialAfterPlus(span, home);
  const likeliest =
    (span.gaps & Gap.square ? dialBareCode(span, home) : undefined) ?? dialAbroad(span, home, home.exitCode);
  if (likeliest) return likeliest;
  const national = dialNational(span, home);
  if (national && !national.needsLabel) return national;
  const other = dialAbroad(span, home, FOREIGN_EXIT_CODE) ?? dialBareCode(span, home);
  // Of two stretches, a number from home is the likelier.
  return other && (!national || !other.needsLabel || other.plan === home.plan) ? other : national;
}

function dialAfterPlus(span: Span, home: Home): Dialled | undefined {
  const { digits } = span;
  if (digits[0] !== '0') {
    const international = dialInternational(span, 0, 'plus');
    if (international) return international;
    // `+416-555-0123`: a plus that someone put before a national number.
    const national = dialNational(span, home);
    return national?.grouping === 'usual' && !hasCutAfterCode(span, planAt(digits)) ? national : undefined;
  }
  const strayZero = dialInternational(span, 1, 'plus');
  return dialAbroad(span, home, FOREIGN_EXIT_CODE) ?? (strayZero && { ...strayZero, needsLabel: true });
}

function dialInternational(span: Span, offset: number, prefix: Dialled['prefix']): Dialled | undefined {
  const plan = planAt(span.digits, offset);
  if (!plan) return undefined;
  const rest = span.digits.slice(offset + plan.callingCode.length);
  // People write `(0)` even for countries that have no trunk prefix.
  const hasIdleZero = rest[0] === '0' && span.gaps & Gap.open && hasCutBeforeLast(span.cuts, rest.length - 1);
  const found = plan.read(rest) ?? (hasIdleZero ? plan.read(rest.slice(1)) : undefined);
  if (!found) return undefined;
  const { nationalNumber, layout } = found;
  const grouping = groupingOf(span.cuts, layout.cuts, nationalNumber.length);
  return { plan, nationalNumber, grouping, prefix, needsLabel: false };
}

function dialAbroad(span: Span, home: Home, exitCode: RegExp): Dialled | undefined {
  const exitLength = span.digits.length > SHORT_DIGITS && exitCode.exec(span.digits)?.[0].length;
  const dialled = exitLength ? dialInternational(span, exitLength, 'exitCode') : undefined;
  // Solid digits after another country's exit code are more often a zero-padded id.
  if (dialled) dialled.needsLabel = span.cuts === 0 && !home.exitCode.test(span.digits);
  return dialled;
}

function dialNational(
  { digits, cuts, lead, bracketed }: Span,
  { plan, trunkRule, ordinaryLength }: Home,
): Dialled | undefined {
  const found = plan.read(digits, trunkRule);
  if (!found) return undefined;
  const { nationalNumber, layout } = found;
  const grouping = groupingOf(cuts, layout.cuts, nationalNumber.length);
  const prefix = nationalNumber === digits ? 'none' : 'trunk';
  const lacksTrunk = prefix === 'none' && layout.needsTrunkPrefix;
  const hasAreaCode = grouping === 'usual' || grouping === 'fair';
  // A local number without its area code can pass for another town's number without its trunk prefix.
  if (lacksTrunk && digits.length < ordinaryLength && !(hasAreaCode && digits.length >= SHORT_DIGITS)) return undefined;
  const isPrinted = grouping === 'usual' || layout.cuts === 0;
  const isShort = digits.length < Math.min(ordinaryLength, isPrinted ? SHORT_DIGITS - 1 : SHORT_DIGITS);
  const needsLabel = (lacksTrunk || isShort) && !(bracketed > 0 && lead & Gap.open && hasAreaCode);
  return { plan, nationalNumber, grouping, prefix, needsLabel };
}

function dialBareCode(span: Span, home: Home): Dialled | undefined {
  const { digits, cuts, bracketed, gaps } = span;
  if (digits.length < (bracketed ? SHORT_DIGITS : SHORT_DIGITS + 1)) return undefined;
  // Checked first, so that a row of figures does not load every country's plan.
  const mayBeForeign = cuts === 0 ? digits.length >= SOLID_INTERNATIONAL_DIGITS : cuts >> (digits.length - 3) !== 0;
  if (!mayBeForeign && !digits.startsWith(home.plan.callingCode)) return undefined;
  const dialled = dialInternational(span, 0, 'bareCode');
  if (!dialled) return undefined;
  const { plan, nationalNumber, grouping } = dialled;
  const isSetApart = hasCutAfterCode(span, plan);
  if (plan === home.plan) {
    if (!isSetApart && nationalNumber.length < Math.min(home.ordinaryLength, SHORT_DIGITS)) return undefined;
    const hasPlainLength =
      digits.length === SOLID_INTERNATIONAL_DIGITS || digits.length === SOLID_INTERNATIONAL_DIGITS + 1;
    const isPlain = isSetApart
      ? bracketed > 0 || grouping !== 'odd'
      : hasPlainLength || home.mobile.test(nationalNumber);
    return { ...dialled, needsLabel: !isPlain };
  }
  if (isSetApart && gaps & Gap.square) return dialled;
  // A mistyped number from home must not turn into a foreign one.
  if (groupingOf(cuts, home.plan.judge(digits).layout.cuts, digits.length) === 'usual') return undefined;
  if (isSetApart && bracketed > 0) return dialled;
  const isHomeNumber = (part: string): boolean => home.plan.read(part, home.trunkRule) !== undefined;
  if (isSetApart)
    return { ...dialled, needsLabel: grouping !== 'usual' || isHomeNumber(digits.slice(plan.callingCode.length)) };
  const isWhole = cuts === 0 && !isHomeNumber(digits.slice(0, -1));
  return isWhole ? { ...dialled, needsLabel: true } : undefined;
}

function hasCutAfterCode({ digits, cuts }: Span, plan: Plan | undefined): boolean {
  return plan !== undefined && hasCutBeforeLast(cuts, digits.length - plan.callingCode.length);
}

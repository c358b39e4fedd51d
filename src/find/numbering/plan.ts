import { CALLING_CODES, rawPlanOf, rawPlansSharing, type RawFormat, type RawPlan } from './metadata.js';

const NUMBER_TYPES =
  'FIXED_LINE MOBILE PREMIUM_RATE TOLL_FREE SHARED_COST VOIP PERSONAL_NUMBER PAGER UAN VOICEMAIL'.split(' ');

/** One way to print a national number. The templates hold `$1`, `$2`… for the pattern's groups. */
export interface Layout {
  pattern: RegExp;
  national: string;
  international: string;
  needsTrunkPrefix: boolean;
  /** Filled in by `groupingOf`, by the number's length. */
  cuts: number[];
}

/**
 * The numbering rules of one calling code. They are libphonenumber-js's own patterns, compiled once:
 * the library builds them anew on every call, which is most of its cost.
 */
export class Plan {
  private readonly lengths: boolean[] = [];
  private readonly valid: RegExp;
  private readonly layouts: Layout[];
  private readonly trunkRule: TrunkRule;

  constructor(readonly callingCode: string) {
    const main = rawPlanOf(callingCode);
    const countries = rawPlansSharing(callingCode);
    for (const length of countries.flatMap((country) => country.possibleLengths())) this.lengths[length] = true;
    this.valid = new RegExp(`^(?:${validPattern(countries)})`);
    this.layouts = main.formats().map(compileLayout);
    this.trunkRule = compileTrunkRule(main);
  }

  isValid(nationalNumber: string): boolean {
    return this.lengths[nationalNumber.length] === true && this.valid.test(nationalNumber);
  }

  /** The valid national number that `digits` spell, with or without a trunk prefix. */
  nationalNumberIn(digits: string, trunkRule = this.trunkRule): string | undefined {
    const stripped = trunkRule(digits);
    if (stripped !== undefined && this.isValid(stripped)) return stripped;
    return this.isValid(digits) ? digits : undefined;
  }

  layoutOf(nationalNumber: string): Layout | undefined {
    for (const layout of this.layouts) if (layout.pattern.test(nationalNumber)) return layout;
    return undefined;
  }
}

/** Takes the trunk prefix (and any carrier code) off; undefined if there is none. */
export type TrunkRule = (digits: string) => string | undefined;

export function compileTrunkRule(country: RawPlan): TrunkRule {
  const source = country.nationalPrefixForParsing();
  if (!source) return () => undefined;
  if (/^\d+$/.test(source)) return (digits) => (digits.startsWith(source) ? digits.slice(source.length) : undefined);
  const prefix = new RegExp(`^(?:${source})`);
  const transform = country.nationalPrefixTransformRule();
  return (digits) => {
    const match = prefix.exec(digits);
    if (!match) return undefined;
    return transform && match.length > 1 && match.at(-1)
      ? digits.replace(prefix, transform)
      : digits.slice(match[0].length);
  };
}

/** The first country whose leading digits match decides alone, as in the library. */
function validPattern([country, ...others]: RawPlan[], isShared = others.length > 0): string {
  if (!country) return '(?!)';
  const own = `(?=(?:${country.nationalNumberPattern()})$)(?:${typePatterns(country).join('|')})$`;
  const leading = isShared && country.leadingDigits();
  const rest = validPattern(others, isShared);
  return leading ? `(?=${leading})${own}|(?!${leading})(?:${rest})` : `${own}|${rest}`;
}

function typePatterns(country: RawPlan): string[] {
  return NUMBER_TYPES.flatMap((name) => {
    const type = country.type(name);
    if (!type?.pattern()) return [];
    const lengths = (type.possibleLengths() || country.possibleLengths()).map((length) => `\\d{${length}}`);
    return `(?=(?:${lengths.join('|')})$)(?:${type.pattern()})`;
  });
}

function compileLayout(format: RawFormat): Layout {
  const leading = format.leadingDigitsPatterns().at(-1) ?? '';
  const trunk = format.nationalPrefixFormattingRule();
  return {
    pattern: new RegExp(`^(?=${leading})(?:${format.pattern()})$`),
    national: trunk ? format.format().replace(/(\$\d)/, trunk) : format.format(),
    international: format
      .internationalFormat()
      .replace(/[^$\d]+/g, ' ')
      .trim(),
    cuts: [],
    needsTrunkPrefix: format.nationalPrefixIsMandatoryWhenFormattingInNationalFormat(),
  };
}

const MAX_CODE_DIGITS = 3;
const isCallingCode = new Set(CALLING_CODES.map(Number));
const plans: (Plan | undefined)[] = new Array<undefined>(10 ** MAX_CODE_DIGITS);

/** The plan of the calling code that stands at `offset`. No code is the start of another. */
export function planAt(digits: string, offset = 0): Plan | undefined {
  let code = 0;
  for (let index = offset; index < Math.min(offset + MAX_CODE_DIGITS, digits.length); index++) {
    code = code * 10 + digits.charCodeAt(index) - 48;
    if (code === 0) break;
    if (isCallingCode.has(code)) return (plans[code] ??= new Plan(String(code)));
  }
  return undefined;
}

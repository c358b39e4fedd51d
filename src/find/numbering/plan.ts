import { Automaton } from './automaton.js';
import { compileLayout, NO_LAYOUT, type Layout } from './layout.js';
import { CALLING_CODES, rawPlansSharing, type RawFormat, type RawPlan, type RawType } from './metadata.js';
import { compileTrunkRule, type TrunkRule } from './trunk.js';

const NUMBER_TYPES = 'FIXED_LINE MOBILE PREMIUM_RATE TOLL_FREE SHARED_COST VOIP PERSONAL_NUMBER PAGER UAN VOICEMAIL';
const MAX_NATIONAL_DIGITS = 17;

export interface Verdict {
  isValid: boolean;
  /** Also given for an invalid number, which may be a mistyped one. */
  layout: Layout;
}

const TOO_LONG: Verdict = { isValid: false, layout: NO_LAYOUT };

/**
 * The numbering rules of one calling code. They are libphonenumber-js's own patterns, applied as it applies them,
 * but compiled once: the library builds them anew on every call, which is most of its cost.
 */
export class Plan {
  /** `+` and the calling code. */
  readonly prefix: string;
  private readonly automaton: Automaton<Verdict>;
  private readonly trunkRule: TrunkRule;

  constructor(readonly callingCode: string) {
    const countries = rawPlansSharing(callingCode);
    const main = countries[0]!;
    const patterns = [...countries.flatMap(patternsOf), ...main.formats().flatMap(patternsOfFormat)];
    this.prefix = `+${callingCode}`;
    this.trunkRule = compileTrunkRule(main);
    this.automaton = new Automaton(patterns, (matching, length) => {
      const matches = (pattern: string): boolean => matching.has(pattern);
      const format = main.formats().find((candidate) => patternsOfFormat(candidate).every(matches));
      return {
        isValid: isValid(countries, matches, length),
        layout: format ? compileLayout(format, length) : NO_LAYOUT,
      };
    });
  }

  judge(nationalNumber: string): Verdict {
    return nationalNumber.length > MAX_NATIONAL_DIGITS ? TOO_LONG : this.automaton.verdictOn(nationalNumber);
  }

  /** The valid national number that `digits` spell, with or without a trunk prefix. */
  nationalNumberIn(digits: string, trunkRule = this.trunkRule): string | undefined {
    const stripped = trunkRule(digits);
    if (stripped !== undefined && this.judge(stripped).isValid) return stripped;
    return this.judge(digits).isValid ? digits : undefined;
  }
}

/** Of the countries that share a code, the first whose leading digits match decides alone. */
function isValid(countries: RawPlan[], matches: (pattern: string) => boolean, length: number): boolean {
  const isValidIn = (country: RawPlan): boolean =>
    matches(country.nationalNumberPattern()) &&
    typesOf(country).some((type) => matches(type.pattern()) && (type.possibleLengths() || [length]).includes(length));
  const owner = countries.find((country) => {
    const leading = countries.length > 1 && country.leadingDigits();
    return leading ? matches(startingWith(leading)) : isValidIn(country);
  });
  return isValidIn(owner ?? countries[0]!);
}

function typesOf(country: RawPlan): RawType[] {
  return NUMBER_TYPES.split(' ').flatMap((name) => (country.type(name)?.pattern() ? country.type(name)! : []));
}

function patternsOf(country: RawPlan): string[] {
  const types = typesOf(country).map((type) => type.pattern());
  return [country.nationalNumberPattern(), startingWith(country.leadingDigits() || ''), ...types];
}

function patternsOfFormat(format: RawFormat): string[] {
  return [format.pattern(), startingWith(format.leadingDigitsPatterns().at(-1) ?? '')];
}

function startingWith(pattern: string): string {
  return `(?:${pattern})\\d*`;
}

export const MAX_CODE_DIGITS = 3;
const isCallingCode = new Set(CALLING_CODES.map(Number));
const plans: (Plan | undefined)[] = new Array<undefined>(10 ** MAX_CODE_DIGITS);

/** The calling code that stands at `offset`, or 0. No code is the start of another. */
function callingCodeAt(digits: string, offset: number): number {
  let code = 0;
  for (let index = offset; index < Math.min(offset + MAX_CODE_DIGITS, digits.length); index++) {
    code = code * 10 + digits.charCodeAt(index) - 48;
    if (code === 0 || isCallingCode.has(code)) return code;
  }
  return 0;
}

export function planAt(digits: string, offset = 0): Plan | undefined {
  const code = callingCodeAt(digits, offset);
  return code === 0 ? undefined : (plans[code] ??= new Plan(String(code)));
}

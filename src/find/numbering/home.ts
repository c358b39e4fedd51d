import type { CountryCode } from 'libphonenumber-js/max';
import { rawPlanOf } from './metadata.js';
import { compileTrunkRule, planAt, type Plan, type TrunkRule } from './plan.js';

/** How people dial in the country that a text is from. */
export interface Home {
  plan: Plan;
  trunkRule: TrunkRule;
  /** Matches the prefix for calls abroad, such as `011`. */
  exitCode: RegExp;
  mobile: RegExp;
  shortestLength: number;
  /** The length of an everyday national number, taken from the mobile ones. */
  ordinaryLength: number;
}

const homes = new Map<CountryCode, Home>();

export function homeOf(country: CountryCode): Home {
  let home = homes.get(country);
  if (!home) homes.set(country, (home = compileHome(country)));
  return home;
}

function compileHome(country: CountryCode): Home {
  const raw = rawPlanOf(country);
  const mobile = raw.type('MOBILE')?.pattern() ? raw.type('MOBILE') : raw.type('FIXED_LINE');
  return {
    plan: planAt(raw.callingCode())!,
    trunkRule: compileTrunkRule(raw),
    exitCode: new RegExp(`^(?:${raw.IDDPrefix()})`),
    mobile: new RegExp(`^(?:${mobile?.pattern()})$`),
    shortestLength: Math.min(...raw.possibleLengths()),
    ordinaryLength: Math.min(...(mobile?.possibleLengths() || raw.possibleLengths())),
  };
}

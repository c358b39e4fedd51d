import type { CountryCode } from 'libphonenumber-js/max';
import { rawPlanOf } from './metadata.js';
import { compileTrunkRule, planAt, type Plan, type TrunkRule } from './plan.js';

/** How people dial in the country that a text is from. */
export interface Home {
  country: CountryCode;
  plan: Plan;
  trunkRule: TrunkRule;
  /** Matches the prefix for calls abroad, such as `011`. */
  exitCode: RegExp;
}

const homes = new Map<CountryCode, Home>();

export function homeOf(country: CountryCode): Home {
  let home = homes.get(country);
  if (!home) {
    const raw = rawPlanOf(country);
    const exitCode = new RegExp(`^(?:${raw.IDDPrefix()})`);
    home = { country, plan: planAt(raw.callingCode())!, trunkRule: compileTrunkRule(raw), exitCode };
    homes.set(country, home);
  }
  return home;
}

import type { RawPlan } from './metadata.js';

/** Takes the trunk prefix (and any carrier code) off; undefined if there is none. */
export type TrunkRule = (digits: string) => string | undefined;

export function compileTrunkRule(country: RawPlan): TrunkRule {
  const source = country.nationalPrefixForParsing();
  if (!source) return () => undefined;
  if (/^\d$/.test(source)) return (digits) => (digits[0] === source ? digits.slice(1) : undefined);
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

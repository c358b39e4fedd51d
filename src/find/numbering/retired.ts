import type { Layout } from './layout.js';
import type { Plan } from './plan.js';

/** What was once dialled before a national number and is still written, by calling code: at home, and from abroad. */
const RETIRED_PREFIXES: Record<string, { home: RegExp; abroad: RegExp }> = {
  48: { home: /^0/, abroad: /^0/ },
  52: { home: /^(?:01|04[45])/, abroad: /^(?:0?1|04[45])/ },
  56: { home: /^0/, abroad: /^0/ },
  420: { home: /^0/, abroad: /^0/ },
};

/** The valid national number that follows a retired prefix. */
export function readAfterRetiredPrefix(
  plan: Plan,
  digits: string,
  from: 'home' | 'abroad',
): { nationalNumber: string; layout: Layout } | undefined {
  const prefix = digits[0]! <= '1' ? RETIRED_PREFIXES[plan.callingCode]?.[from].exec(digits)?.[0] : undefined;
  return prefix ? plan.read(digits.slice(prefix.length)) : undefined;
}

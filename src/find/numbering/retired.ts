/** What was once dialled before a national number and is still written: at home, and from abroad. */
export interface RetiredPrefix {
  home: RegExp;
  abroad: RegExp;
}

const ZERO = { home: /^0/, abroad: /^0/ };

/** By calling code. */
export const RETIRED_PREFIXES: Record<string, RetiredPrefix | undefined> = {
  48: ZERO,
  52: { home: /^(?:01|04[45])/, abroad: /^(?:0?1|04[45])/ },
  56: ZERO,
  420: ZERO,
};

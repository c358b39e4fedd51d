import { isSupportedCountry, type CountryCode } from 'libphonenumber-js/max';

export const DEFAULT_COUNTRY: CountryCode = 'CA';

/** An ISO 3166 alpha-2 code in any letter case; `UK` means `GB`. */
export function toCountry(code: string): CountryCode | undefined {
  const upper = code.trim().toUpperCase();
  const country = upper === 'UK' ? 'GB' : upper;
  return isSupportedCountry(country) ? country : undefined;
}

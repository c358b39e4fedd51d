import type { CountryCode } from 'libphonenumber-js/max';
import { formatNumber, type Format } from '../find/format.js';
import type { Findings } from '../sift/index.js';

export interface ListOptions {
  country: CountryCode;
  format: Format;
  /** Whether each extension is listed apart. */
  extensions: boolean;
}

export function toList({ tally }: Findings, { country, format, extensions }: ListOptions): string[] {
  if (!extensions) return Array.from(tally.numbers.keys(), (e164) => formatNumber(e164, undefined, format, country));
  return Array.from(tally.lines, (line) => {
    const [e164 = '', extension] = line.split(';');
    return formatNumber(e164, extension, format, country);
  });
}

import type { CountryCode } from 'libphonenumber-js/max';
import { SiftError } from '../errors.js';
import { toCountry } from '../find/country.js';
import { FORMATS, type Format } from '../find/format.js';
import { CONFIDENCES, type Confidence } from '../find/match.js';
import { OCR_MODES, type OcrMode } from '../read/reading.js';

const MAX_QUOTED_CHARACTERS = 40;

/** A query, a form, a JSON object or the command's flags. Letter case does not matter, and empty means the default. */
export type Fields = Record<string, unknown>;

export interface RequestOptions {
  country: CountryCode;
  format: Format;
  extensions: boolean;
  minConfidence: Confidence;
  ocr: OcrMode;
}

export function parseOptions(fields: Fields, defaultCountry: CountryCode): RequestOptions {
  return {
    country: countryOption(fields.country, defaultCountry),
    format: choiceOption('format', fields.format, FORMATS, 'auto'),
    extensions: choiceOption('extensions', fields.extensions, ['false', 'true'], 'false') === 'true',
    minConfidence: choiceOption('minConfidence', fields.minConfidence, CONFIDENCES, 'medium'),
    ocr: choiceOption('ocr', fields.ocr, OCR_MODES, 'auto'),
  };
}

function countryOption(value: unknown, initial: CountryCode): CountryCode {
  return option('country', value, 'an ISO 3166 alpha-2 code such as CA or GB', toCountry) ?? initial;
}

function choiceOption<T extends string>(name: string, value: unknown, choices: readonly T[], initial: T): T {
  const parse = (text: string): T | undefined => choices.find((choice) => choice === text.toLowerCase());
  return option(name, value, `one of ${choices.join(', ')}`, parse) ?? initial;
}

function option<T>(
  name: string,
  value: unknown,
  expected: string,
  parse: (text: string) => T | undefined,
): T | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  if (Array.isArray(value)) throw new SiftError('invalid_option', `${name} must be given once, as ${expected}.`);
  const parsed = typeof value === 'string' || typeof value === 'boolean' ? parse(String(value).trim()) : undefined;
  if (parsed !== undefined) return parsed;
  const given = typeof value === 'object' ? 'an object' : JSON.stringify(value).slice(0, MAX_QUOTED_CHARACTERS);
  throw new SiftError('invalid_option', `${name} must be ${expected}, not ${given}.`);
}

import type { CountryCode } from 'libphonenumber-js/max';
import { FORMATS, type Format } from '../find/format.js';
import { CONFIDENCES, type Confidence } from '../find/match.js';
import { choiceOption, countryOption } from '../options.js';
import { OCR_MODES, type OcrMode } from '../read/reading.js';

/** A query, a form or a JSON object. */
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

import type { CountryCode } from 'libphonenumber-js/max';

/** From the weakest to the strongest. */
export const CONFIDENCES = ['low', 'medium', 'high'] as const;
export type Confidence = (typeof CONFIDENCES)[number];

export type Label = 'phone' | 'mobile' | 'fax' | 'whatsapp' | 'sms' | 'pager';

/** One occurrence of a valid number. `start` and `end` are UTF-16 offsets into the text as given. */
export interface Match {
  e164: string;
  extension?: string;
  start: number;
  end: number;
  confidence: Confidence;
  label?: Label;
}

export interface FindOptions {
  /** Where numbers without a country code are from. */
  country: CountryCode;
  minConfidence: Confidence;
  /** What stands over or beside the text and says what it is, such as a column's header. */
  heading?: string;
}

export function isAtLeast(confidence: Confidence, minimum: Confidence): boolean {
  return confidence === minimum || confidence === 'high' || minimum === 'low';
}

import type { Request } from 'express';
import type { Shape } from '../present/index.js';

export const NDJSON = 'application/x-ndjson';

export interface Media {
  type: string;
  fileName?: string;
}

const MEDIA: Record<Shape, Media> = {
  list: { type: 'application/json' },
  report: { type: 'application/json' },
  csv: { type: 'text/csv', fileName: 'phone-numbers.csv' },
  vcard: { type: 'text/vcard', fileName: 'phone-numbers.vcf' },
};

/** `charset`, `header` and `version` say how a client would like a type, and are no reason to send it another. */
const PARAMETER = /;(?!\s*q=)[^;,]*/gi;

export type View = 'parse' | 'report' | 'redact';

export interface Wanted {
  shape: Shape;
  media: Media;
  streams?: boolean;
  redacts?: boolean;
}

export function negotiate(view: View, request: Request): Wanted {
  if (view === 'parse') return { shape: 'list', media: MEDIA.list };
  if (view === 'redact') return { shape: 'list', media: { type: 'text/plain' }, redacts: true };
  request.headers.accept &&= request.headers.accept.replace(PARAMETER, '');
  const type = request.accepts([MEDIA.report.type, NDJSON, MEDIA.csv.type, MEDIA.vcard.type]);
  const shape = type === MEDIA.csv.type ? 'csv' : type === MEDIA.vcard.type ? 'vcard' : 'report';
  return { shape, media: MEDIA[shape], streams: type === NDJSON };
}

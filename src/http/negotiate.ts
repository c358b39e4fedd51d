import type { Request } from 'express';
import type { Shape } from '../present/index.js';

export const NDJSON = 'application/x-ndjson';

export const MEDIA: Record<Shape, { type: string; fileName?: string }> = {
  list: { type: 'application/json' },
  report: { type: 'application/json' },
  csv: { type: 'text/csv', fileName: 'phone-numbers.csv' },
  vcard: { type: 'text/vcard', fileName: 'phone-numbers.vcf' },
};

/** `charset`, `header` and `version` say how a client would like a type, and are no reason to send it another. */
const PARAMETER = /;(?!\s*q=)[^;,]*/gi;

export type View = 'parse' | 'report';

export function negotiate(view: View, request: Request): { shape: Shape; streams: boolean } {
  if (view === 'parse') return { shape: 'list', streams: false };
  request.headers.accept &&= request.headers.accept.replace(PARAMETER, '');
  const type = request.accepts([MEDIA.report.type, NDJSON, MEDIA.csv.type, MEDIA.vcard.type]);
  const shape = type === MEDIA.csv.type ? 'csv' : type === MEDIA.vcard.type ? 'vcard' : 'report';
  return { shape, streams: type === NDJSON };
}

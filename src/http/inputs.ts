import type { Request } from 'express';
import { SiftError } from '../errors.js';
import type { Input } from '../pool/job.js';
import { readForm, readRaw, type Exchange } from './body.js';
import type { Fields } from '../settings/options.js';

/** What a request asks to have searched, and the options that came in its body. */
export interface Submission {
  input: Input | { url: string };
  fields?: Fields;
}

export function textInPath({ request }: Exchange): Submission {
  const segments = request.params.text as string[] | undefined;
  return { input: { text: segments?.join('/') ?? stringInQuery(request, 'text') ?? '' } };
}

export async function postedFiles(exchange: Exchange): Promise<Submission> {
  const { request, config } = exchange;
  if (request.is('multipart')) {
    const { files, fields } = await readForm(exchange);
    if (files.length > 0) return { input: { sources: files }, fields };
  } else {
    const bytes = await readRaw(exchange, 'fileBytes', config.limits.fileBytes);
    if (bytes.length > 0)
      return { input: { sources: [{ name: 'body', bytes, contentType: request.get('content-type') }] } };
  }
  throw new SiftError(
    'missing_input',
    'No file came. Send one as a form upload (curl -F file=@letter.pdf) or as the body.',
  );
}

export function urlInQuery({ request }: Exchange): Submission {
  const url = stringInQuery(request, 'url')?.trim();
  if (!url) throw new SiftError('missing_input', 'No address came. Add ?url= and a percent-encoded http(s) address.');
  return { input: { url } };
}

function stringInQuery({ query }: Request, name: string): string | undefined {
  const value = query[name];
  if (value === undefined || typeof value === 'string') return value;
  throw new SiftError('invalid_option', `${name} must be given once.`);
}

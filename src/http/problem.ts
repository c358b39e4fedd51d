import type { ErrorRequestHandler } from 'express';
import { STATUS_CODES } from 'node:http';
import { SiftError, type ErrorCode } from '../errors.js';
import { internalError, traceOf } from '../faults.js';
import { notesOf } from './observe.js';

const RETRY_AFTER_SECONDS = '5';

const STATUS_BY_CODE: Record<ErrorCode, number> = {
  bad_request: 400,
  invalid_option: 400,
  missing_input: 400,
  unauthorized: 401,
  address_refused: 403,
  not_found: 404,
  method_not_allowed: 405,
  upload_timeout: 408,
  too_large: 413,
  unsupported_type: 415,
  empty_file: 422,
  damaged_file: 422,
  password_protected: 422,
  reader_crashed: 422,
  rate_limited: 429,
  internal_error: 500,
  download_failed: 502,
  queue_full: 503,
  deadline_exceeded: 504,
};

/** RFC 9457. */
export interface Problem {
  type: 'about:blank';
  title: string;
  status: number;
  code: ErrorCode;
  detail: string;
}

/** What the client is told. The cause of a fault of ours goes to `notes`, for the log alone. */
export function toProblem(error: unknown, notes: { code?: string; stack?: string } = {}): Problem {
  const failure = toSiftError(error);
  const { code, message } = failure;
  const status = STATUS_BY_CODE[code];
  notes.code = code;
  notes.stack = traceOf(failure);
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, code, detail: message };
}

function toSiftError(error: unknown): SiftError {
  if (error instanceof SiftError) return error;
  if (error instanceof URIError) {
    return new SiftError(
      'bad_request',
      'The path has malformed percent-encoding. Write a plain % as %25, and use UTF-8.',
    );
  }
  // The static file server marks a client's faults, such as a bad Range, with a status.
  const { status } = Object(error) as { status?: number };
  if (status && status < 500) return new SiftError('bad_request', `The request was refused: ${STATUS_CODES[status]}.`);
  return internalError(error);
}

export const sendProblem: ErrorRequestHandler = (error, _request, response, next) => {
  if (response.headersSent) return next(error);
  const problem = toProblem(error, notesOf(response));
  if (problem.code === 'queue_full') response.set('Retry-After', RETRY_AFTER_SECONDS);
  if (problem.code === 'unauthorized') response.set('WWW-Authenticate', 'Bearer');
  if (problem.code === 'upload_timeout') response.set('Connection', 'close');
  response.status(problem.status).set('Cache-Control', 'no-store').type('application/problem+json').json(problem);
};

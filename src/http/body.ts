import express, { type Request, type RequestHandler, type Response } from 'express';
import multer, { MulterError } from 'multer';
import { promisify } from 'node:util';
import type { Config } from '../settings/config.js';
import { SiftError } from '../errors.js';
import { limitError, type LimitName, type Limits } from '../settings/limits.js';
import type { Ticket } from '../pool/admission.js';
import type { Source } from '../read/source.js';
import type { Fields } from '../settings/options.js';

/** Room for multipart boundaries and options, which are not the user's content. */
const FRAMING_BYTES = 64 * 1024;
const MAX_FIELDS = 50;

export interface Exchange {
  request: Request;
  response: Response;
  ticket: Ticket;
  config: Config;
}

export async function readForm(exchange: Exchange): Promise<{ fields: Fields; files: Source[] }> {
  const { limits } = exchange.config;
  const parser = multer({
    defParamCharset: 'utf8',
    limits: {
      fileSize: limits.fileBytes,
      files: limits.files,
      fieldSize: limits.textBytes,
      fields: MAX_FIELDS,
    },
  }).any();
  await receive(exchange, parser, 'requestBytes', limits.requestBytes + FRAMING_BYTES);
  const uploads = (exchange.request.files ?? []) as Express.Multer.File[];
  const size = uploads.reduce((sum, upload) => sum + upload.size, 0);
  if (size > limits.requestBytes) throw limitError('requestBytes', limits, 'The body');
  const files = uploads.map(({ originalname, buffer, mimetype }) => ({
    name: originalname,
    bytes: buffer,
    contentType: mimetype,
  }));
  return { fields: (exchange.request.body ?? {}) as Fields, files };
}

/** The whole body, refused under the name of `limit` when it is over `maxBytes`. */
export async function readRaw(exchange: Exchange, limit: LimitName, maxBytes: number): Promise<Buffer> {
  const { request, ticket, config } = exchange;
  const cap = Math.min(maxBytes, config.limits.requestBytes);
  const parser = express.raw({ type: () => true, limit: cap });
  const received = await receive(exchange, parser, cap < maxBytes ? 'requestBytes' : limit, cap);
  const body = (request.body as Buffer | undefined) ?? Buffer.alloc(0);
  // A compressed body takes more room than it did on the wire.
  if (body.length > received) ticket.hold(body.length - received);
  return body;
}

/** Runs a body parser, but refuses as soon as the body is too large or too slow: the parsers first wait for its end. */
async function receive(
  exchange: Exchange,
  parser: RequestHandler,
  limit: LimitName,
  maxBytes: number,
): Promise<number> {
  const { request, response, ticket, config } = exchange;
  const tooLarge = (): SiftError => limitError(limit, config.limits, 'The body');
  const declared = Number(request.headers['content-length'] ?? 0);
  if (declared > maxBytes) throw tooLarge();
  ticket.expect(declared);

  let received = 0;
  let refuse: (error: unknown) => void = () => {};
  const refusal = new Promise<never>((_resolve, reject) => (refuse = reject));
  const count = ({ length }: Buffer): void => {
    try {
      if ((received += length) > maxBytes) throw tooLarge();
      ticket.hold(length);
    } catch (error) {
      refuse(error);
    }
  };
  const timer = setTimeout(() => refuse(tooSlow(config.timeoutsMs.upload)), config.timeoutsMs.upload);
  try {
    request.on('data', count);
    await Promise.race([promisify(parser)(request, response), refusal]);
    return received;
  } catch (error) {
    // The rest is read and dropped, so that the client can finish sending and see the refusal.
    request.unpipe().removeAllListeners('data').resume();
    throw (error as { status?: number }).status === 413 ? tooLarge() : explain(error, config.limits);
  } finally {
    clearTimeout(timer);
  }
}

function explain(error: unknown, limits: Limits): SiftError {
  if (error instanceof SiftError) return error;
  if (error instanceof MulterError) {
    const { code, filename } = error as MulterError & { filename?: string };
    if (code === 'LIMIT_FILE_SIZE') return limitError('fileBytes', limits, filename ?? 'A file');
    if (code === 'LIMIT_FILE_COUNT') return limitError('files', limits, 'The form');
    if (code === 'LIMIT_FIELD_VALUE') return limitError('textBytes', limits, 'The text');
  }
  return new SiftError('bad_request', `The body is malformed or cut off (${(error as Error).message}). Send it again.`);
}

function tooSlow(timeoutMs: number): SiftError {
  const remedy = 'Send less at a time, or raise UPLOAD_TIMEOUT_SECONDS.';
  return new SiftError('upload_timeout', `The upload did not finish within ${timeoutMs / 1000} s. ${remedy}`);
}

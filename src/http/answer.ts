import type { RequestHandler, Response } from 'express';
import { collectGarbage } from '../collect-garbage.js';
import type { Config } from '../settings/config.js';
import { SiftError } from '../errors.js';
import { MB } from '../settings/limits.js';
import type { EngineChoice } from '../ocr/choose-engine.js';
import type { Admission } from '../pool/admission.js';
import type { WorkerPool } from '../pool/index.js';
import type { Input } from '../pool/job.js';
import { present } from '../present/index.js';
import { siftText } from '../sift/index.js';
import type { Exchange } from './body.js';
import type { Submission } from './inputs.js';
import { parseOptions } from '../settings/options.js';
import { negotiate, sendAnswer, streamAnswer, type View, type Work } from './reply.js';

/** Up to here a text takes a few milliseconds, so it is searched at once instead of waiting behind OCR. */
const SHORT_TEXT_CHARACTERS = 32 * 1024;

/** Parsing a body leaves a second copy of it behind, which a small dyno cannot keep until V8 gets round to it. */
const LARGE_INPUT_BYTES = 4 * MB;

export interface Services {
  config: Config;
  pool: WorkerPool;
  admission: Admission;
  ocr: Promise<EngineChoice>;
}

export type Receiver = (exchange: Exchange) => Submission | Promise<Submission>;

/** The handler of every API route: take the input with `receive`, search it, and reply in `view`. */
export function answer(view: View, receive: Receiver, { config, pool, admission, ocr }: Services): RequestHandler {
  return async (request, response) => {
    const exchange = { request, response, config, ticket: admission.issueTicket() };
    try {
      const { input, fields } = await receive(exchange);
      if (exchange.ticket.heldBytes() > LARGE_INPUT_BYTES) await collectGarbage();
      const { shape, streams } = negotiate(view, request);
      const isReport = view === 'report';
      const given = parseOptions({ ...request.query, ...fields }, config.defaultCountry);
      const options = { ...given, shape, keepsDetails: isReport, toleratesErrors: isReport };

      let work: Work;
      if ('text' in input && input.text.length <= SHORT_TEXT_CHARACTERS) {
        work = () => Promise.resolve(present(siftText(input.text, options), options));
      } else {
        exchange.ticket.enqueue();
        const signal = whileWanted(response, streams, config);
        work = async (onProgress) =>
          pool.run({
            input: 'url' in input ? await downloaded(input.url, exchange, signal) : input,
            options: { ...options, limits: config.limits, ocrEngine: (await ocr).engine },
            signal,
            onProgress,
          });
      }
      if (streams) await streamAnswer(response, work);
      else sendAnswer(response, shape, await work(() => {}));
    } finally {
      exchange.ticket.release();
    }
  };
}

/** Aborts at the deadline, or when the client leaves. */
function whileWanted(response: Response, streams: boolean, { timeoutsMs }: Config): AbortSignal {
  const controller = new AbortController();
  const timeoutMs = streams ? timeoutsMs.stream : timeoutsMs.request;
  const remedy = streams
    ? 'Send less at a time, or raise STREAM_TIMEOUT_SECONDS.'
    : 'For long work, stream it: use the report route with "Accept: application/x-ndjson". Or raise REQUEST_TIMEOUT_SECONDS.';
  const expire = (): void =>
    controller.abort(
      new SiftError('deadline_exceeded', `The work did not finish within ${timeoutMs / 1000} s. ${remedy}`),
    );
  const timer = setTimeout(expire, timeoutMs);
  const onClose = (): void => {
    clearTimeout(timer);
    if (!response.writableEnded) controller.abort(new SiftError('bad_request', 'The client left before the answer.'));
  };
  if (response.closed) onClose();
  else response.once('close', onClose);
  return controller.signal;
}

async function downloaded(url: string, { config, ticket }: Exchange, signal: AbortSignal): Promise<Input> {
  const { download } = await import('../download/index.js');
  const { allowedHosts, limits, timeoutsMs } = config;
  const onBytes = (count: number): void => ticket.hold(count);
  return { sources: [await download(url, { allowedHosts, limits, timeoutMs: timeoutsMs.download, signal, onBytes })] };
}

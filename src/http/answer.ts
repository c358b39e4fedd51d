import type { RequestHandler } from 'express';
import { withExchange } from './exchange.js';
import { negotiate, type View } from './negotiate.js';
import type { Receiver } from './receive/index.js';
import { sendAnswer, streamAnswer } from './reply.js';
import type { Services } from './services.js';
import { planWork } from './work.js';

/** The handler of every route that answers with numbers: take the input with `receive`, search it, and reply in `view`. */
export function answer(view: View, receive: Receiver, services: Services): RequestHandler {
  return withExchange(services, async (exchange) => {
    const submission = await receive(exchange);
    const { shape, streams } = negotiate(view, exchange.request);
    const work = await planWork(submission, { shape, streams }, exchange, services);
    await (streams ? streamAnswer(exchange, work) : sendAnswer(exchange, shape, work));
  });
}

import type { RequestHandler } from 'express';
import { SiftError } from '../errors.js';
import { Spool } from '../queue/spool.js';
import { clientOf } from './access.js';
import type { Exchange } from './exchange.js';
import { negotiate, type View } from './negotiate.js';
import { FRAMING_BYTES } from './receive/form.js';
import type { Receiver } from './receive/index.js';
import { sendAnswer, streamAnswer } from './reply.js';
import { planWork, type Services } from './work.js';

/** The handler of every API route: take the input with `receive`, search it, and reply in `view`. */
export function answer(view: View, receive: Receiver, services: Services): RequestHandler {
  const { config, admission } = services;
  const mostBytes = Math.max(config.limits.requestBytes + FRAMING_BYTES, config.limits.fileBytes);
  return async (request, response) => {
    const ticket = admission.issueTicket(clientOf(request));
    const exchange: Exchange = { request, response, config, ticket, spool: new Spool(ticket, mostBytes) };
    // The socket tells of a client that left; a response that waits behind a pipelined one would not.
    const { socket } = request;
    const onClose = (): void => void ticket.dismiss(new SiftError('bad_request', 'The client left before the answer.'));
    socket.once('close', onClose);
    try {
      if (socket.destroyed) onClose();
      const submission = await receive(exchange);
      const { shape, streams } = negotiate(view, request);
      const work = await planWork(submission, { shape, streams }, exchange, services);
      await (streams ? streamAnswer(exchange, work) : sendAnswer(exchange, shape, work));
    } finally {
      socket.off('close', onClose);
      exchange.spool.empty();
      ticket.release();
    }
  };
}

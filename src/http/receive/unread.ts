import type { Request, RequestHandler } from 'express';
import { chunksOf } from '../../queue/pace.js';

/**
 * Reads and drops what is left of a body once the answer is out, so that the client can finish sending and see it.
 * Node would do so itself, but at a pace that fills the memory with garbage.
 */
export const discardUnreadBody: RequestHandler = (request, response, next) => {
  if (request.headers['content-length'] || request.headers['transfer-encoding']) {
    response.prependOnceListener('finish', () => void (request.complete || discard(request)));
  }
  next();
};

async function discard(request: Request): Promise<void> {
  // Once it has been answered, a request no longer hears of its socket's end.
  const closed = new AbortController();
  const onClose = (): void => closed.abort();
  request.socket.once('close', onClose);
  try {
    const chunks = chunksOf(request, closed.signal);
    while (!(await chunks.next()).done);
  } catch {
    // The client has left.
  } finally {
    request.socket.off('close', onClose);
  }
}

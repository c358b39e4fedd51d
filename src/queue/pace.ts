// Keeps the server's event loop turning and its garbage small, however many requests are under way.
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { collectYoungGarbage } from '../collect-garbage.js';
import { MB } from '../settings/limits.js';

/** V8 would let tens of megabytes of spent chunks pile up. */
const MOST_LITTER_BYTES = 1 * MB;

const waiting: (() => void)[] = [];
let litterBytes = 0;

/** Lets one caller go on in each turn of the event loop, so that other requests are served in between. */
export function takeTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(giveTurn);
  });
}

function giveTurn(): void {
  waiting.shift()?.();
  if (waiting.length > 0) setImmediate(giveTurn);
}

/** Told of each chunk that passes through the server. */
export function noteLitter({ length }: Uint8Array): void {
  if ((litterBytes += length) < MOST_LITTER_BYTES) return;
  litterBytes = 0;
  collectYoungGarbage();
}

/** A message's body, a chunk a turn. Unlike the stream's own iterator, it can be aborted and leaves the socket open. */
export async function* chunksOf(message: IncomingMessage, signal: AbortSignal): AsyncGenerator<Buffer> {
  for (;;) {
    signal.throwIfAborted();
    const chunk = message.read() as Buffer | null;
    if (chunk) {
      yield chunk;
      noteLitter(chunk);
      if (!message.complete) await takeTurn();
    } else if (message.complete) return;
    else if (message.destroyed) throw message.errored ?? new Error('aborted');
    else await once(message, 'readable', { signal }).catch(() => {});
  }
}

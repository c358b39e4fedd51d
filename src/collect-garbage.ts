import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

let collect: (() => void) | undefined;

/** Large buffers and WebAssembly heaps are freed only by a collection, and V8 is in no hurry to start one. */
export async function collectGarbage(): Promise<void> {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  collect();
  // Native buffers' finalisers run on the next turn of the event loop.
  await setImmediate();
}

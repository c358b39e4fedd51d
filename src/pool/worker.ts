// The entry point of a worker process. It takes one order at a time.
import { internalError, traceOf } from '../faults.js';
import { present } from '../present/index.js';
import type { Source } from '../read/source.js';
import { siftSources, siftText } from '../sift/index.js';
import type { Order, Outcome, SourceStub, WorkerMessage } from './job.js';
import { startWatchdog } from './watchdog.js';

function send(message: WorkerMessage): void {
  process.send?.(message);
}

async function fulfil({ input, options }: Order): Promise<Outcome> {
  try {
    const findings =
      'text' in input
        ? siftText(input.text, options)
        : await siftSources(fetchSources(input.sources), options, (progress) => send({ kind: 'progress', progress }));
    return { answer: present(findings, options) };
  } catch (error) {
    const { code, message } = internalError(error);
    return { error: { code, message, stack: traceOf(error) } };
  }
}

async function* fetchSources(stubs: SourceStub[]): AsyncGenerator<Source> {
  for (const [source, { size, ...stub }] of stubs.entries()) {
    const bytes = Buffer.allocUnsafeSlow(size);
    if (size > 0) {
      send({ kind: 'wantsBytes', source });
      await fillFromStdin(bytes);
    }
    yield { ...stub, bytes };
  }
}

async function fillFromStdin(bytes: Buffer): Promise<void> {
  let filled = 0;
  for await (const chunk of process.stdin.iterator({ destroyOnReturn: false })) {
    filled += (chunk as Buffer).copy(bytes, filled);
    if (filled === bytes.length) return;
  }
}

// Heroku and terminals signal every process. The server decides when this one ends.
for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => {});
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.on('message', (order: Order) => {
  void fulfil(order).then((outcome) => send({ kind: 'done', outcome, residentBytes: process.memoryUsage.rss() }));
});
startWatchdog(Number(process.argv[2]));
send({ kind: 'ready' });

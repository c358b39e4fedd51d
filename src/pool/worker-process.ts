import { fork, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { extname } from 'node:path';
import { SiftError } from '../errors.js';
import { MB } from '../settings/limits.js';
import type { Answer } from '../present/index.js';
import { OUT_OF_MEMORY_SIGNAL } from './watchdog.js';
import type { Input, Job, Order, Outcome, WorkerMessage } from './job.js';

const EXTENSION = extname(import.meta.url);
const ENTRY = new URL(`worker${EXTENSION}`, import.meta.url);
/** Run from source, a worker also holds the TypeScript loader, whose memory is not the job's. */
const LOADER = EXTENSION === '.ts' ? { flags: ['--import=tsx'], bytes: 400 * MB } : { flags: [], bytes: 0 };
/** Makes glibc hand freed image buffers back to the system; without it OCR nearly doubles its peak. */
const MALLOC_TUNING = { MALLOC_ARENA_MAX: '2', MALLOC_MMAP_THRESHOLD_: String(MB) };
/** A table's cells die young; V8 would guess that they last, and fill the old heap with them. */
const YOUNG_HEAP_FLAGS = ['--max-semi-space-size=8', '--no-allocation-site-pretenuring'];
const HEAP_SHARE = 0.64;
/** WebAssembly memory never shrinks, so a worker left above this share of its memory is replaced. */
const WORN_OUT_SHARE = 0.85;

/** The server's handle on one worker process. */
export class WorkerProcess {
  isUsable = true;
  /** Whether it ran out of memory while it still held what earlier jobs had loaded. A fresh one might manage. */
  wasCrowdedOut = false;
  private jobsRun = 0;
  private readonly child: ChildProcess;
  /** Settles with the signal that ended the process, if any. */
  private readonly ended: Promise<NodeJS.Signals | null>;

  static async start(memoryBytes: number): Promise<WorkerProcess> {
    const worker = new WorkerProcess(memoryBytes);
    const ready = new Promise<'ready'>((resolve) => worker.child.once('message', () => resolve('ready')));
    const first = await Promise.race([ready, worker.ended]);
    if (first === 'ready') return worker;
    // A signal to all processes caught it before it could ignore one.
    if (first === 'SIGTERM' || first === 'SIGINT') return WorkerProcess.start(memoryBytes);
    throw worker.explainDeath(first);
  }

  private constructor(private readonly memoryBytes: number) {
    const heapFlag = `--max-old-space-size=${Math.round((memoryBytes * HEAP_SHARE + LOADER.bytes) / MB)}`;
    this.child = fork(ENTRY, [String(memoryBytes + LOADER.bytes)], {
      execArgv: [...LOADER.flags, heapFlag, ...YOUNG_HEAP_FLAGS],
      env: { ...MALLOC_TUNING, ...process.env },
      serialization: 'advanced',
      // Libraries print bits of the files they read, which must stay out of the log.
      stdio: ['pipe', 'ignore', 'ignore', 'ipc'],
    });
    // A broken pipe only means that the process ended, which `ended` reports.
    this.child.stdin?.on('error', () => {});
    this.ended = new Promise<NodeJS.Signals | null>((resolve) => {
      this.child.once('exit', (_code, signal) => resolve(signal));
      this.child.on('error', () => (this.child.pid ? this.child.kill('SIGKILL') : resolve(null)));
    }).finally(() => (this.isUsable = false));
  }

  /** If the job ends the worker, this settles only once the process is gone and its memory is free. */
  async run(job: Job): Promise<Answer> {
    const cancel = (): void => void this.kill();
    job.signal.throwIfAborted();
    job.signal.addEventListener('abort', cancel);
    this.holdsProcessOpen(true);
    const outcome = await this.converse(job);
    job.signal.removeEventListener('abort', cancel);
    if (!outcome || !this.isUsable) await this.kill();
    this.holdsProcessOpen(false);

    job.signal.throwIfAborted();
    if (!outcome) {
      const signal = await this.ended;
      this.wasCrowdedOut = meansOutOfMemory(signal) && this.jobsRun > 0;
      throw this.explainDeath(signal);
    }
    this.jobsRun++;
    if ('answer' in outcome) return outcome.answer;
    throw new SiftError(outcome.error.code, outcome.error.message, { trace: outcome.error.stack });
  }

  async kill(): Promise<void> {
    this.isUsable = false;
    this.child.ref();
    this.child.kill('SIGKILL');
    await this.ended;
  }

  /** Undefined if the process ended first. */
  private converse({ input, options, onProgress }: Job): Promise<Outcome | undefined> {
    return new Promise((resolve) => {
      const finish = (outcome?: Outcome): void => {
        this.child.off('message', onMessage).off('exit', onExit);
        resolve(outcome);
      };
      const onExit = (): void => finish();
      const onMessage = (message: WorkerMessage): void => {
        if (message.kind === 'progress') onProgress(message.progress);
        if (message.kind === 'wantsBytes' && 'sources' in input)
          this.child.stdin?.write(input.sources[message.source]?.bytes);
        if (message.kind === 'done') {
          if (message.residentBytes - LOADER.bytes > this.memoryBytes * WORN_OUT_SHARE) this.isUsable = false;
          finish(message.outcome);
        }
      };
      if (!this.isUsable) return finish();
      this.child.on('message', onMessage).on('exit', onExit);
      this.child.send({ input: withoutBytes(input), options } satisfies Order);
    });
  }

  /** An idle worker must not keep a finished program running. */
  private holdsProcessOpen(holds: boolean): void {
    for (const handle of [this.child, this.child.channel, this.child.stdin as Socket | null]) {
      handle?.[holds ? 'ref' : 'unref']();
    }
  }

  private explainDeath(signal: NodeJS.Signals | null): SiftError {
    if (meansOutOfMemory(signal)) {
      const remedy = 'Send less at a time, or raise WORKER_MEMORY_MB.';
      return new SiftError(
        'too_large',
        `The work is over the limit of ${this.memoryBytes / MB} MB of memory. ${remedy}`,
      );
    }
    const what = signal === 'SIGKILL' ? 'was killed, perhaps for lack of memory' : 'crashed on this input';
    return new SiftError(
      'reader_crashed',
      `The worker ${what}. Try again; if it recurs, save the file anew or send less.`,
    );
  }
}

/** V8 aborts when its heap is full. */
function meansOutOfMemory(signal: NodeJS.Signals | null): boolean {
  return signal === OUT_OF_MEMORY_SIGNAL || signal === 'SIGABRT';
}

function withoutBytes(input: Input): Order['input'] {
  if ('text' in input) return input;
  return { sources: input.sources.map(({ bytes, ...stub }) => ({ ...stub, size: bytes.length })) };
}

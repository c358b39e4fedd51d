import { Pool } from 'tarn';
import type { Answer } from '../present/index.js';
import type { Job } from './job.js';
import { WorkerProcess } from './worker-process.js';

const IDLE_MS = 10 * 60_000;
/** Waiting is bounded by each job's own signal, so the library's time-out is set as far off as timers go. */
const NEVER_MS = 2 ** 31 - 1;

export interface PoolOptions {
  workers: number;
  workerMemoryBytes: number;
}

/** Runs jobs in child processes, first come first served. Workers start on demand and are replaced when they die. */
export class WorkerPool extends Pool<WorkerProcess> {
  constructor({ workers, workerMemoryBytes }: PoolOptions) {
    super({
      min: 1,
      max: workers,
      create: () => WorkerProcess.start(workerMemoryBytes),
      validate: (worker) => worker.isUsable,
      destroy: (worker) => worker.kill(),
      propagateCreateError: true,
      acquireTimeoutMillis: NEVER_MS,
      idleTimeoutMillis: IDLE_MS,
    });
    // Clearing out idle workers is no reason to keep a finished program running.
    this.on('acquireSuccess', () => this.interval?.unref());
  }

  async run(job: Job): Promise<Answer> {
    const worker = await this.waitForWorker(job.signal);
    try {
      return await worker.run(job);
    } catch (error) {
      if (!worker.wasCrowdedOut) throw error;
    } finally {
      this.release(worker);
    }
    return this.run(job);
  }

  private async waitForWorker(signal: AbortSignal): Promise<WorkerProcess> {
    signal.throwIfAborted();
    const turn = this.acquire();
    const withdraw = (): void => turn.abort();
    signal.addEventListener('abort', withdraw);
    try {
      return await turn.promise;
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      signal.removeEventListener('abort', withdraw);
    }
  }
}

import { SiftError } from '../errors.js';
import { MB } from '../settings/limits.js';

export interface AdmissionOptions {
  queueJobs: number;
  queueBytes: number;
}

/** One request's share of the queue, from its first uploaded byte to its answer. */
export interface Ticket {
  /** Counts bytes that are now held in memory for this request. */
  hold(bytes: number): void;
  /** Refuses early if that many more bytes would not fit. */
  expect(bytes: number): void;
  /** Counts this request as a job that waits for a worker or runs on one. */
  enqueue(): void;
  heldBytes(): number;
  release(): void;
}

/** Bounds the work that the server takes on, by count and by bytes held. */
export class Admission {
  jobs = 0;
  bytes = 0;

  constructor(private readonly options: AdmissionOptions) {}

  issueTicket(): Ticket {
    const { queueJobs, queueBytes } = this.options;
    const own = { jobs: 0, bytes: 0 };
    let isReleased = false;
    const expect = (bytes: number): void => {
      // A request that is alone always fits, or a retry could never succeed.
      const isAlone = this.bytes === own.bytes;
      if (!isAlone && this.bytes + bytes > queueBytes) throw queueFull(`${queueBytes / MB} MB`, 'MAX_QUEUE_MB');
    };
    return {
      expect,
      heldBytes: () => own.bytes,
      hold: (bytes) => {
        if (isReleased) return;
        expect(bytes);
        own.bytes += bytes;
        this.bytes += bytes;
      },
      enqueue: () => {
        if (isReleased) return;
        if (this.jobs >= queueJobs) throw queueFull(`${queueJobs} jobs`, 'MAX_QUEUE_JOBS');
        own.jobs++;
        this.jobs++;
      },
      release: () => {
        if (isReleased) return;
        isReleased = true;
        this.jobs -= own.jobs;
        this.bytes -= own.bytes;
      },
    };
  }
}

function queueFull(limit: string, setting: string): SiftError {
  return new SiftError('queue_full', `The queue is at its limit of ${limit}. Try again shortly, or raise ${setting}.`);
}

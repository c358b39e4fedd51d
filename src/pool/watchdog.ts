import { Worker } from 'node:worker_threads';

const CHECK_EVERY_MS = 50;

/** The pipe on which a worker says that its memory is spent. Windows reports no signals, so none can say it. */
export const OUT_OF_MEMORY_FD = 4;

// Plain JavaScript in a string: the thread then starts the same way from the source and from the build.
const WATCH = `
  const { parent, maxBytes, fd, interval } = require('node:worker_threads').workerData;
  setInterval(() => {
    const isSpent = process.memoryUsage.rss() > maxBytes;
    try {
      if (isSpent) require('node:fs').writeSync(fd, '!');
    } finally {
      if (isSpent || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
    }
  }, interval);
`;

/** Kills this process when its parent is gone or its memory is spent. A thread, so it acts even during a runaway loop. */
export function startWatchdog(maxBytes: number): void {
  const workerData = { parent: process.ppid, maxBytes, fd: OUT_OF_MEMORY_FD, interval: CHECK_EVERY_MS };
  const resourceLimits = { maxYoungGenerationSizeMb: 1 };
  new Worker(WATCH, { eval: true, execArgv: [], workerData, resourceLimits }).unref();
}

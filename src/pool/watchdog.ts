import { Worker } from 'node:worker_threads';

const CHECK_EVERY_MS = 50;

/** Tells our own stop from the system's. Windows has no signal to spare. */
export const OUT_OF_MEMORY_SIGNAL = process.platform === 'win32' ? 'SIGKILL' : 'SIGUSR2';

// Plain JavaScript in a string: the thread then starts the same way from the source and from the build.
const WATCH = `
  const { parent, maxBytes, signal, interval } = require('node:worker_threads').workerData;
  setInterval(() => {
    if (process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
    if (process.memoryUsage.rss() > maxBytes) process.kill(process.pid, signal);
  }, interval);
`;

/** Kills this process when its parent is gone or its memory is spent. A thread, so it acts even during a runaway loop. */
export function startWatchdog(maxBytes: number): void {
  const workerData = { parent: process.ppid, maxBytes, signal: OUT_OF_MEMORY_SIGNAL, interval: CHECK_EVERY_MS };
  const resourceLimits = { maxYoungGenerationSizeMb: 1 };
  new Worker(WATCH, { eval: true, execArgv: [], workerData, resourceLimits }).unref();
}

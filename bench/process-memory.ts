// Linux only: reads /proc.
import { readFileSync } from 'node:fs';

const SAMPLE_EVERY_MS = 20;

export interface Memory {
  /** Resident memory summed over the processes, in MB. It counts the Node binary once for each. */
  resident: number;
  /** The main process's share of that. */
  main: number;
}

/** Empty for a process that has just ended. */
function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function residentMb(pid: number): number {
  const status = readOrEmpty(`/proc/${pid}/status`);
  return Number(/VmRSS:\s+(\d+)/.exec(status)?.[1] ?? 0) / 1024;
}

function childrenOf(parent: number): number[] {
  const list = readOrEmpty(`/proc/${parent}/task/${parent}/children`);
  return list.split(' ').filter(Boolean).map(Number);
}

export function memoryOf(pid: number): Memory {
  const main = residentMb(pid);
  return { resident: childrenOf(pid).reduce((sum, child) => sum + residentMb(child), main), main };
}

/** The most that a process and its children hold while `work` runs. */
export async function peakDuring<T>(pid: number, work: () => Promise<T>): Promise<{ peak: Memory; result: T }> {
  let peak = memoryOf(pid);
  const sampler = setInterval(() => {
    const now = memoryOf(pid);
    if (now.resident > peak.resident) peak = now;
  }, SAMPLE_EVERY_MS);
  try {
    const result = await work();
    return { peak, result };
  } finally {
    clearInterval(sampler);
  }
}

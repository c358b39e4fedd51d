// A job as the worker does it.
import { SiftError } from '../errors.js';
import { internalError, traceOf } from '../faults.js';
import { openPostedText } from '../intake/posted-text.js';
import { openUpload } from '../intake/upload.js';
import { present, type Answer, type PresentOptions } from '../present/index.js';
import { parseOptions, type Fields } from '../settings/options.js';
import { siftText } from '../sift/findings.js';
import { Sifting, type PendingSource, type SiftOptions } from '../sift/index.js';
import type { Result } from './job.js';
import type { Checkpoint, Order, Outcome } from './messages.js';

/** Interim answers may take this long, and then this share of the job's time. */
const INTERIM_ALLOWANCE_MS = 100;
const INTERIM_SHARE = 0.05;
const MOST_INTERIM_NUMBERS = 1000;

/** The job's line to the server. What is awaited throws `deadline_exceeded` if the job is to stop. */
export interface Line {
  checkpoint: (checkpoint: Checkpoint) => Promise<void>;
  fetchBody: (index: number, size: number) => Promise<Uint8Array>;
  /** Asks for the time to present a large answer, although the deadline may have passed. */
  sayWrappingUp: () => void;
}

export async function fulfil(order: Order, line: Line): Promise<Outcome> {
  try {
    const { input, fields } = await open(order, line);
    const { settings, deadline } = order;
    const options = { ...settings, ...parseOptions({ ...order.fields, ...fields }, settings.countries) };
    if (Array.isArray(input)) return await siftSources(input, options, deadline, line);
    const findings = siftText(input, options);
    line.sayWrappingUp();
    return { answer: present(findings, options) };
  } catch (error) {
    const failure = internalError(error);
    return { error: { code: failure.code, message: failure.message, trace: traceOf(failure) } };
  }
}

async function open(order: Order, line: Line): Promise<{ input: string | PendingSource[]; fields?: Fields }> {
  const { input, settings } = order;
  if ('text' in input) return { input: input.text };
  if ('sources' in input) {
    const sources = input.sources.map(({ size, ...stub }, index) => ({
      name: stub.name,
      load: async () => openUpload({ ...stub, bytes: await line.fetchBody(index, size) }, settings.limits),
    }));
    return { input: sources };
  }
  const posted = { ...input.posted, bytes: await line.fetchBody(0, input.posted.size) };
  const { input: content, fields } = await openPostedText(posted, settings.limits);
  if ('text' in content) return { input: content.text, fields };
  return { input: content.sources.map((source) => ({ name: source.name, load: () => source })), fields };
}

async function siftSources(
  sources: PendingSource[],
  options: SiftOptions & PresentOptions,
  deadline: number,
  line: Line,
): Promise<Result> {
  const answerSoFar = (): Answer => present(sifting.findings(), options);
  const interim = rationed(() => (sifting.size <= MOST_INTERIM_NUMBERS ? answerSoFar() : undefined));
  const sifting: Sifting = new Sifting(sources, options, {
    checkpoint: (left, progress) => line.checkpoint({ left, progress, soFar: interim() }),
    checkTime() {
      if (Date.now() > deadline) throw new SiftError('deadline_exceeded', 'The time ran out.');
    },
  });
  try {
    await sifting.read();
  } catch (error) {
    if (!(error instanceof SiftError && error.code === 'deadline_exceeded')) throw error;
  }
  line.sayWrappingUp();
  return { answer: answerSoFar(), trace: sifting.traces.join('\n') || undefined };
}

/** Skips `make` while it has taken more than its share of the time. */
function rationed<Value>(make: () => Value): () => Value | undefined {
  const began = performance.now();
  let spentMs = 0;
  return () => {
    const now = performance.now();
    if (spentMs > INTERIM_ALLOWANCE_MS + (now - began) * INTERIM_SHARE) return undefined;
    const value = make();
    spentMs += performance.now() - now;
    return value;
  };
}

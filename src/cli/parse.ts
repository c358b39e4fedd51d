import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { SiftError } from '../errors.js';
import type { Config } from '../settings/config.js';
import { chooseEngine } from '../ocr/choose-engine.js';
import { parseOptions, type Fields } from '../settings/options.js';
import { WorkerPool } from '../pool/index.js';
import { piecesOf } from '../present/packed.js';
import type { Source } from '../read/source.js';
import { printable, showStatus } from './terminal.js';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder. Name the files in it.',
  EACCES: 'You may not read it.',
  EPERM: 'You may not read it.',
  EBUSY: 'Another program has it locked. Close it there.',
};

export type ParseFlags = Fields & { json?: boolean };

/** Prints the numbers in the files, and answers whether all of them could be read. */
export async function parseFiles(paths: string[], flags: ParseFlags, config: Config): Promise<boolean> {
  // A bad flag is reported before any file is read.
  parseOptions(flags, config.countries);
  const [sources, { engine }] = await Promise.all([loadAll(paths), chooseEngine(config.ocrEngine)]);
  if (sources.length === 0) return false;
  const shape = flags.json ? 'report' : 'list';
  const pool = new WorkerPool(config);
  const { answer } = await pool
    .run({
      input: { sources },
      fields: flags,
      settings: {
        countries: config.countries,
        shape,
        explains: true,
        keepsDetails: shape === 'report',
        listsLeftOut: true,
        toleratesErrors: true,
        ocrEngine: engine,
        limits: config.limits,
      },
      deadline: Infinity,
      signal: new AbortController().signal,
      onProgress: ({ source, page, pages }) => showStatus(`Page ${page} of ${pages} in ${sources[source]?.name}`),
    })
    .catch((error: unknown) => {
      // There is no log to hold the cause of a fault of ours.
      const isOurs = error instanceof SiftError && error.code === 'internal_error';
      if (isOurs) console.error(error.trace);
      throw isOurs ? new Error('Reading failed through no fault of the file. The trace above says where.') : error;
    })
    .finally(() => {
      showStatus('');
      return pool.destroy();
    });

  const { warnings = [], errors = [], leftOut = [] } = answer.messages ?? {};
  for (const message of [...leftOut, ...warnings, ...errors]) console.error(`phonesift: ${printable(message)}`);
  const json = await text(Readable.from(piecesOf(answer.body)));
  const lines = flags.json ? [json] : (JSON.parse(json) as string[]);
  // console.log, unlike a bare write, stays quiet when `head` closes the pipe.
  if (lines.length > 0) console.log(lines.join('\n'));
  return errors.length === 0 && sources.length === paths.length;
}

async function loadAll(paths: string[]): Promise<Source[]> {
  const sources: Source[] = [];
  for (const path of paths) {
    try {
      sources.push(
        path === '-'
          ? { name: 'stdin', bytes: await buffer(process.stdin) }
          : { name: path, bytes: await readFile(path) },
      );
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      console.error(printable(`phonesift: ${path}: ${REASONS[code] ?? message}`));
    }
  }
  return sources;
}

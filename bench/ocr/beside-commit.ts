import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compare, type Comparison } from '../measure.js';
import { API, startOurs, type Server } from '../servers.js';
import { buildCommit } from './build-commit.js';

/** A slow baseline must be timed, not cut off. */
const SETTINGS = { WORKERS: '1', REQUEST_TIMEOUT_SECONDS: '300' };

export async function* besideCommit(commit: string, paths: string[], rounds: number): AsyncGenerator<Comparison> {
  const theirBench = pathToFileURL(join(buildCommit(commit), 'bench/servers.ts')).href;
  const theirs = await ((await import(theirBench)) as { startOurs: typeof startOurs }).startOurs(SETTINGS);
  const ours = await startOurs(SETTINGS);
  console.log(`Uploads with the default options and one worker, beside commit ${commit}`);
  try {
    for (const path of paths) {
      const answers = new Map<Server, string>();
      const side = (server: Server) => async (): Promise<unknown> => answers.set(server, await upload(server, path));
      yield await compare(basename(path), { ours: side(ours), baseline: side(theirs) }, rounds);
      const [answer, baseline] = [answers.get(ours), answers.get(theirs)];
      if (answer !== baseline) console.log(`  The answers differ: ${answer}, baseline ${baseline}`);
    }
  } finally {
    await Promise.all([ours.stop(), theirs.stop()]);
  }
}

async function upload({ origin }: Server, path: string): Promise<string> {
  const body = new FormData();
  body.set('file', new Blob([readFileSync(path)]), basename(path));
  const response = await fetch(`${origin}${API}/parse/file`, { method: 'POST', body });
  if (!response.ok) throw new Error(`${basename(path)} got a ${response.status}: ${await response.text()}`);
  return response.text();
}

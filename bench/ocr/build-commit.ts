import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

/** Builds a commit in a folder that lasts as long as this process. It borrows the checkout's packages. */
export function buildCommit(commit: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'phonesift-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  execFileSync('git', ['archive', '--output', join(folder, 'tree.tar'), '--end-of-options', commit], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'tree.tar'], { cwd: folder });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--noCheck', '--declaration', 'false'], { cwd: folder, stdio: 'inherit' });
  return folder;
}

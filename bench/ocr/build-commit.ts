import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

/** Installs a commit's own packages and builds it, in a folder that lasts as long as this process. */
export function buildCommit(commit: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'phonesift-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  execFileSync('git', ['archive', '--output', join(folder, 'tree.tar'), '--end-of-options', commit], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'tree.tar'], { cwd: folder });
  const env = { ...process.env, ONNXRUNTIME_NODE_INSTALL: 'skip' };
  execSync('npm ci --prefer-offline --silent', { cwd: folder, env, stdio: 'inherit' });
  return folder;
}

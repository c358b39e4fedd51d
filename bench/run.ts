import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const SUITES = ['find', 'documents', 'ocr', 'load', 'memory', 'replicas'];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const suite of chosen) {
  if (!SUITES.includes(suite)) throw new Error(`There is no suite "${suite}". Choose from: ${SUITES.join(', ')}.`);
  console.log(`\n# ${suite}`);
  // A process a suite, so that one's heap and compiled code do not colour the next.
  const script = fileURLToPath(new URL(`${suite}.ts`, import.meta.url));
  const { status } = spawnSync(process.execPath, ['--import=tsx', script], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}

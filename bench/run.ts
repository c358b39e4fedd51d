import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const SUITES = ['find', 'documents', 'ocr', 'load', 'memory', 'replicas', 'jobs'];

const words = process.argv.slice(2);
// The word after `ocr`, unless it names a suite, is the commit to compare with.
const commit = words.find((word, i) => words[i - 1] === 'ocr' && !SUITES.includes(word));
const chosen = words.length > 0 ? words.filter((word) => word !== commit) : SUITES;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const suite of chosen) {
  if (!SUITES.includes(suite)) throw new Error(`There is no suite "${suite}". Choose from: ${SUITES.join(', ')}.`);
  console.log(`\n# ${suite}`);
  // A process a suite, so that one's heap and compiled code do not colour the next.
  const script = fileURLToPath(new URL(`${suite}.ts`, import.meta.url));
  const given = suite === 'ocr' && commit ? [commit] : [];
  const { status } = spawnSync(process.execPath, ['--import=tsx', script, ...given], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}

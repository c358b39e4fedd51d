import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { printComparison } from './measure.js';
import { besideCommit } from './ocr/beside-commit.js';
import { besideTesseract } from './ocr/beside-tesseract.js';

const ROUNDS = 3;

const [commit] = process.argv.slice(2);
const folder = process.env.OCR_BENCH_IMAGES ?? join(import.meta.dirname, 'ocr');
const paths = readdirSync(folder, { withFileTypes: true })
  .filter((entry) => !entry.isDirectory() && !/\.(ts|md)$/.test(entry.name))
  .map(({ name }) => join(folder, name));

const total = { name: 'all', oursMs: 0, baselineMs: 0 };
for await (const comparison of commit ? besideCommit(commit, paths, ROUNDS) : besideTesseract(paths, ROUNDS)) {
  printComparison(comparison);
  total.oursMs += comparison.oursMs;
  total.baselineMs += comparison.baselineMs;
}
printComparison(total);

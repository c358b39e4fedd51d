import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createWorker, OEM } from 'tesseract.js';
import { DEFAULT_LIMITS } from '../dist/settings/limits.js';
import { chooseEngine, type EngineSetting } from '../dist/ocr/choose-engine.js';
import { openImage } from '../dist/ocr/index.js';
import { compare, printComparison } from './measure.js';

const ROUNDS = 3;

const folder = process.env.OCR_BENCH_IMAGES ?? join(import.meta.dirname, 'ocr');
const { engine } = await chooseEngine((process.env.OCR_ENGINE ?? 'auto') as EngineSetting);
const dataPackage = dirname(createRequire(import.meta.url).resolve('@tesseract.js-data/eng'));
const plain = await createWorker('eng', OEM.LSTM_ONLY, {
  langPath: join(dataPackage, '4.0.0_best_int'),
  cacheMethod: 'none',
});
await plain.setParameters({ debug_file: '/dev/null' });

console.log(`The ${engine} engine, beside a warm tesseract.js with its default settings`);
const total = { name: 'all', oursMs: 0, baselineMs: 0 };
for (const name of readdirSync(folder).filter((file) => /\.(png|jpe?g)$/i.test(file))) {
  const file = readFileSync(join(folder, name));
  const ours = async () => (await openImage(file, { engine, limits: DEFAULT_LIMITS })).recognize(0);
  const comparison = await compare(name, { ours, baseline: () => plain.recognize(file) }, ROUNDS);
  printComparison(comparison);
  total.oursMs += comparison.oursMs;
  total.baselineMs += comparison.baselineMs;
}
printComparison(total);
await plain.terminate();

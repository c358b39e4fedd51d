import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { createWorker, OEM } from 'tesseract.js';
import { chooseEngine, type EngineSetting } from '../../dist/ocr/choose-engine.js';
import { openImage } from '../../dist/ocr/index.js';
import { DEFAULT_LIMITS } from '../../dist/settings/limits.js';
import { compare, type Comparison } from '../measure.js';

export async function* besideTesseract(paths: string[], rounds: number): AsyncGenerator<Comparison> {
  const { engine } = await chooseEngine((process.env.OCR_ENGINE ?? 'auto') as EngineSetting);
  const dataPackage = dirname(createRequire(import.meta.url).resolve('@tesseract.js-data/eng'));
  const plain = await createWorker('eng', OEM.LSTM_ONLY, {
    langPath: join(dataPackage, '4.0.0_best_int'),
    cacheMethod: 'none',
  });
  await plain.setParameters({ debug_file: '/dev/null' });
  console.log(`The ${engine} engine, beside a warm tesseract.js with its default settings`);
  for (const path of paths.filter((one) => /\.(png|jpe?g)$/i.test(one))) {
    const file = readFileSync(path);
    const ours = async (): Promise<unknown> => (await openImage(file, { engine, limits: DEFAULT_LIMITS })).recognize(0);
    yield await compare(basename(path), { ours, baseline: () => plain.recognize(file) }, rounds);
  }
  await plain.terminate();
}

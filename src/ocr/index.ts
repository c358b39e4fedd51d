import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { createWorker, OEM, type Worker } from 'tesseract.js';
import { SiftError } from '../errors.js';
import type { Limits } from '../limits.js';
import type { EngineName } from './choose-engine.js';
import type { OcrPage, Pixels } from './page.js';

export interface OcrOptions {
  engine: EngineName;
  limits: Limits;
}

export interface OpenImage {
  pageCount: number;
  /** `index` counts from 0. */
  recognize(index: number): Promise<OcrPage>;
}

let worker: Promise<Worker> | undefined;

export async function openImage(image: Uint8Array | Pixels, options: OcrOptions): Promise<OpenImage> {
  const open = (page: number): ReturnType<typeof sharp> =>
    image instanceof Uint8Array
      ? sharp(image, { page, autoOrient: true, limitInputPixels: options.limits.imagePixels })
      : sharp(image.data, { raw: image });
  const { pages = 1 } = await open(0).metadata().catch(refuseDamaged);
  return {
    pageCount: pages,
    async recognize(index) {
      const png = await open(index).flatten({ background: 'white' }).png().toBuffer().catch(refuseDamaged);
      const { data } = await (await (worker ??= startTesseract())).recognize(png);
      return { text: data.text, layout: { lines: [], unsure: [] } };
    },
  };
}

function startTesseract(): Promise<Worker> {
  const dataPackage = dirname(createRequire(import.meta.url).resolve('@tesseract.js-data/eng'));
  return createWorker('eng', OEM.LSTM_ONLY, { langPath: join(dataPackage, '4.0.0_best_int'), cacheMethod: 'none' });
}

function refuseDamaged(cause: unknown): never {
  throw new SiftError('damaged_file', 'The image is damaged or cut off. Save it again and resend it.', { cause });
}

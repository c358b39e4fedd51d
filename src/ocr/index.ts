import { SiftError } from '../errors.js';
import { limitError, MB, type Limits } from '../limits.js';
import type { EngineName } from './choose-engine.js';
import { collectGarbage } from './collect-garbage.js';
import { openPictureFile } from './decode/index.js';
import type { PictureFile } from './decode/picture.js';
import { composePage } from './lines/compose-page.js';
import { readLines } from './lines/read-lines.js';
import { releaseEngine, useEngine } from './loaded-engine.js';
import type { OcrPage, Pixels } from './page.js';
import type { Raster, Size } from './raster.js';

export interface OcrOptions {
  engine: EngineName;
  limits: Limits;
}

export interface OpenImage {
  pageCount: number;
  /** `index` counts from 0. */
  recognize(index: number): Promise<OcrPage>;
}

/** What a decoder may take beside a loaded engine, and with the engine put away. */
const LIGHT_DECODING_BYTES = 40 * MB;
const MOST_DECODING_BYTES = 160 * MB;

let lastTurn: Promise<unknown> = Promise.resolve();

export async function openImage(image: Uint8Array | Pixels, { engine, limits }: OcrOptions): Promise<OpenImage> {
  const file = await openPictureFile(image).catch(refuseDamaged);
  const recognize = async (index: number): Promise<OcrPage> => {
    const { raster, size } = await decodePage(file, index, limits);
    await collectGarbage();
    return composePage(await readLines(await useEngine(engine), raster), raster, size);
  };
  return { pageCount: file.pageCount, recognize: (index) => inTurn(() => recognize(index)) };
}

/** One page at a time: there is memory for no more, and one page's turn may put the engine away. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => {});
  return turn;
}

async function decodePage(file: PictureFile, index: number, limits: Limits): Promise<{ raster: Raster; size: Size }> {
  const picture = await file.picture(index).catch(refuseDamaged);
  const { width, height } = picture.size;
  if (width * height > limits.imagePixels) throw limitError('imagePixels', limits, 'The image');
  if (picture.decodingBytes > MOST_DECODING_BYTES) {
    throw new SiftError(
      'too_large',
      `At ${width} × ${height} pixels, an image saved this way needs over ${MOST_DECODING_BYTES / MB} MB to decode. ` +
        'Scale it down, or save it as a JPEG that is not progressive.',
    );
  }
  if (picture.decodingBytes > LIGHT_DECODING_BYTES) {
    await releaseEngine();
    await collectGarbage();
  }
  try {
    return { raster: await picture.decode(), size: { width, height } };
  } catch (cause) {
    refuseDamaged(cause);
  }
}

function refuseDamaged(cause: unknown): never {
  throw new SiftError('damaged_file', 'The image is damaged or cut off. Save it again and resend it.', { cause });
}

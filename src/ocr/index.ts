import { collectGarbage } from '../collect-garbage.js';
import { internalError } from '../faults.js';
import type { Limits } from '../settings/limits.js';
import type { EngineName } from './choose-engine.js';
import { decodePage, openPictureFile } from './decode/index.js';
import { composePage } from './lines/compose-page.js';
import { readLines } from './lines/read-lines.js';
import { releaseEngine, useEngine } from './loaded-engine.js';
import type { OcrPage, Pixels } from './page.js';

export interface OcrOptions {
  engine: EngineName;
  limits: Limits;
}

export interface OpenImage {
  pageCount: number;
  /** Of an animation, the frames that are not among the pages. */
  skippedFrames: number;
  /** `index` counts from 0. */
  recognize(index: number): Promise<OcrPage>;
}

let lastTurn: Promise<unknown> = Promise.resolve();

export async function openImage(image: Uint8Array | Pixels, { engine, limits }: OcrOptions): Promise<OpenImage> {
  const file = await openPictureFile(image);
  const recognize = async (index: number): Promise<OcrPage> => {
    const { raster, size } = await decodePage(file, index, limits, makeRoom);
    await collectGarbage();
    try {
      return composePage(await readLines(await useEngine(engine), raster), raster, size);
    } catch (error) {
      // The file has been decoded, so nothing from here on is its fault.
      throw internalError(error);
    }
  };
  const { pageCount, skippedFrames = 0 } = file;
  return { pageCount, skippedFrames, recognize: (index) => inTurn(() => recognize(index)) };
}

/** One page at a time: there is memory for no more, and one page's turn may put the engine away. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => {});
  return turn;
}

async function makeRoom(): Promise<void> {
  await releaseEngine();
  await collectGarbage();
}

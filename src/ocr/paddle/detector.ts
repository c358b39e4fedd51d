import { readFile } from 'node:fs/promises';
import type { Box } from '../page.js';
import { cropBox, type Raster } from '../raster.js';
import { fuseLayers } from './fuse-layers.js';
import { modelPath } from './model-files.js';
import { loadModel, type Tensor } from './model.js';
import { editGraph } from './onnx-graph.js';

/** The model needs sides that are a multiple of this. */
const STRIDE_PX = 32;
/** What the model sees around a tile, so that a line on the seam is found whole. */
const CONTEXT_PX = 32;
const CORE_CHANCE = 0.3;
const IMAGENET_CHANNELS = [
  { mean: 0.485, deviation: 0.229 },
  { mean: 0.456, deviation: 0.224 },
  { mean: 0.406, deviation: 0.225 },
];

export interface Detector {
  /** For each pixel in the tiles, the chance (to 255) that it is in the core of a line of text; 0 where that is slight. */
  mapText(page: Raster, tiles: Box[]): Promise<Raster>;
  release(): Promise<void>;
}

export async function loadDetector(): Promise<Detector> {
  const onnx = editGraph(await readFile(modelPath('detection')), fuseLayers);
  const model = await loadModel<[Tensor<Float32Array>]>(onnx, IMAGENET_CHANNELS);
  return {
    async mapText(page, tiles) {
      const map = { ...page, data: new Uint8Array(page.data.length) };
      for (const tile of tiles) {
        const seen = withContext(tile);
        const [{ data: chances }] = await model.run(cropBox(page, seen));
        for (let y = tile.y; y < tile.y + tile.height; y++) {
          const start = (y - seen.y) * seen.width + CONTEXT_PX;
          markCores(chances.subarray(start, start + tile.width), map.data.subarray(y * map.width + tile.x));
        }
      }
      return map;
    },
    release: () => model.release(),
  };
}

function markCores(chances: Float32Array, marks: Uint8Array): void {
  for (let i = 0; i < chances.length; i++) if (chances[i]! > CORE_CHANCE) marks[i] = chances[i]! * 255;
}

function withContext({ x, y, width, height }: Box): Box {
  const padded = (side: number): number => Math.ceil((side + 2 * CONTEXT_PX) / STRIDE_PX) * STRIDE_PX;
  return { x: x - CONTEXT_PX, y: y - CONTEXT_PX, width: padded(width), height: padded(height) };
}

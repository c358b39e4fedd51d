import { readFile } from 'node:fs/promises';
import type { Glyph } from '../engine.js';
import type { Raster } from '../raster.js';
import { fuseLayers } from './fuse-layers.js';
import { settleLookalikes, type Candidate } from './lookalikes.js';
import { modelPath } from './model-files.js';
import { loadModel, type Tensor } from './model.js';
import { ATTRIBUTE_TYPES, editGraph, type Graph } from './onnx-graph.js';
import { restoreBars, restoreSpaces, type FrameGlyph } from './separators.js';

export const LINE_HEIGHT_PX = 48;
const CANDIDATES = 4;
const CHANNEL = { mean: 0.5, deviation: 0.5 };

export interface Recogniser {
  read(line: Raster): Promise<Glyph[]>;
  release(): Promise<void>;
}

export async function loadRecogniser(): Promise<Recogniser> {
  // The model's first class is "no character here" and its last is the space.
  const characters = (await readFile(modelPath('alphabet'), 'utf8')).trimEnd().split(/\r?\n/);
  const alphabet = ['', ...characters.map((character) => character.normalize('NFKC')), ' '];
  const onnx = editGraph(await readFile(modelPath('recognition')), (graph) => {
    fuseLayers(graph);
    keepLikeliest(graph);
  });
  const model = await loadModel<[Tensor<Float32Array>, Tensor<BigInt64Array>]>(onnx, [CHANNEL, CHANNEL, CHANNEL]);
  return {
    async read(line) {
      const [chances, classes] = await model.run(line);
      const candidates = Array.from(chances.data, (confidence, i) => ({
        text: alphabet[Number(classes.data[i])]!,
        confidence,
      }));
      return restoreBars(settleLookalikes(restoreSpaces(collapseFrames(candidates), line)), line);
    },
    release: () => model.release(),
  };
}

/** All 6,625 classes of every frame would be megabytes of garbage a line. */
function keepLikeliest(graph: Graph): void {
  const output = ['chances', 'classes'];
  const attribute = [{ name: 'k', type: ATTRIBUTE_TYPES.integer, i: CANDIDATES }];
  graph.node.push({ opType: 'TopK', input: [graph.output[0]!.name], output, attribute });
  graph.output = output.map((name) => ({ name }));
}

/** CTC decoding: the model names a class for each narrow frame, and a run of one class is one character. */
function collapseFrames(candidates: Candidate[]): FrameGlyph[] {
  const glyphs: FrameGlyph[] = [];
  let previous = '';
  let spaceBefore = 0;
  for (let i = 0; i < candidates.length; i += CANDIDATES) {
    const frame = candidates.slice(i, i + CANDIDATES);
    const { text, confidence } = frame[0]!;
    const last = glyphs.at(-1);
    spaceBefore = Math.max(spaceBefore, frame.find((candidate) => candidate.text === ' ')?.confidence ?? 0);
    if (text.trim() !== '') {
      const place = (i + CANDIDATES / 2) / candidates.length;
      if (!last || text !== previous) glyphs.push({ text, confidence, place, candidates: frame, spaceBefore });
      else if (confidence > last.confidence) Object.assign(last, { confidence, candidates: frame });
      spaceBefore = 0;
    }
    previous = text;
  }
  return glyphs;
}

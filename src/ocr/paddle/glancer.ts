import type { Glimpse } from '../engine.js';
import { cutOut } from '../lines/cut-out.js';
import type { Strip } from '../lines/strip.js';
import type { Raster } from '../raster.js';
import { loadOwnModel } from './model.js';

const VIEW = { height: 16, margin: 0.17, stretch: 1.3 };
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** As in training/texts.py: no character, then ASCII's, then `¤` for any other letter and `°` for a turned digit. */
const CLASSES = ['', ...`0123456789${LETTERS}${LETTERS.toUpperCase()} .,:/-()+@%$#&*='¤°`];
const DIGIT_CLASSES = CLASSES.flatMap((text, index) => (/[\d°]/.test(text) ? [index] : []));

export interface Glancer {
  read(page: Raster, strip: Strip): Promise<Glimpse[]>;
  release(): Promise<void>;
}

export async function loadGlancer(): Promise<Glancer> {
  // A run is too short for a second thread to pay.
  const model = await loadOwnModel('glance', 1);
  return {
    async read(page, strip) {
      const [{ data }] = await model.run(cutOut(page, strip, VIEW));
      return collapseFrames(data);
    },
    release: () => model.release(),
  };
}

/** CTC decoding: a run of frames of one class is one character. */
function collapseFrames(chances: Float32Array): Glimpse[] {
  const glimpses: Glimpse[] = [];
  let previous = '';
  for (let start = 0; start < chances.length; start += CLASSES.length) {
    let best = start;
    for (let i = start + 1; i < start + CLASSES.length; i++) if (chances[i]! > chances[best]!) best = i;
    const text = CLASSES[best - start]!;
    if (text !== '') {
      const confidence = chances[best]!;
      const digitChance = DIGIT_CLASSES.reduce((sum, index) => sum + chances[start + index]!, 0);
      const last = glimpses.at(-1);
      const place = (start + CLASSES.length / 2) / chances.length;
      if (!last || text !== previous) glimpses.push({ text, confidence, digitChance, place });
      else if (confidence > last.confidence) Object.assign(last, { confidence, digitChance });
    }
    previous = text;
  }
  return glimpses;
}

import type { Engine } from '../engine.js';
import { findLines } from './find-lines.js';
import { loadDetector } from './detector.js';
import { loadRecogniser } from './recogniser.js';

export async function loadPaddle(): Promise<Engine> {
  const detector = await loadDetector();
  const recogniser = await loadRecogniser();
  return {
    findLines: (page) => findLines(detector, page),
    readLine: (line) => recogniser.read(line),
    // The cost of a read goes with its area, and small text still shows where the digits are.
    skimView: { height: 32, margin: 0.15, stretch: 1.05 },
    closeViews: [
      { height: 48, margin: 0.25, stretch: 1.05 },
      { height: 48, margin: 0.35, stretch: 1.15 },
      { height: 48, margin: 0.15, stretch: 0.9 },
      { height: 48, margin: 0.45, stretch: 1.25 },
      { height: 48, margin: 0.2, stretch: 1.1 },
    ],
    async release() {
      await detector.release();
      await recogniser.release();
    },
  };
}

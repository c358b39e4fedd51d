import type { Engine } from '../engine.js';
import { createDetector, createScout } from './detector.js';
import { findLines } from './find-lines.js';
import { createGlancer } from './glancer.js';
import { loadRecogniser } from './recogniser.js';
import { scoutLines } from './scout-lines.js';

export async function loadPaddle(): Promise<Engine> {
  const detector = createDetector();
  const scout = createScout();
  const glancer = createGlancer();
  const recogniser = await loadRecogniser();
  return {
    findLines: (page) => findLines(detector, page),
    readLine: (line) => recogniser.read(line),
    scoutLines: (page) => scoutLines(scout, page),
    glance: (page, strip) => glancer.read(page, strip),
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
      for (const model of [detector, recogniser, scout, glancer]) await model.release();
    },
  };
}

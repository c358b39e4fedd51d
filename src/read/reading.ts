import type { EngineName } from '../ocr/choose-engine.js';
import type { Budget } from './budget.js';
import type { Passage } from './passage.js';

export const OCR_MODES = ['auto', 'all', 'off'] as const;
export type OcrMode = (typeof OCR_MODES)[number];

/** How to read one source, and where the results go as they come. */
export interface Reading {
  ocr: OcrMode;
  ocrEngine: EngineName;
  budget: Budget;
  /** Told the source's type (`pdf`, `png`, `txt`) as soon as it is known. */
  onType: (type: string) => void;
  onPassage: (passage: Passage) => void;
  /** Told of each part that was skipped, and why. */
  onWarning: (message: string) => void;
  onProgress: (page: number, pages: number) => void;
}

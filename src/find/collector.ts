import { Cues } from './context/cues.js';
import { weigh } from './context/weigh.js';
import { cueAfter } from './context/word-after.js';
import { endingAt } from './endings.js';
import { extensionAt } from './extension.js';
import type { Match } from './match.js';
import { isDigitAt } from './patterns.js';
import type { Piece } from './piece.js';

/** The farthest that an extension's or an ending's digits stand from their number. */
const MAX_SUFFIX_DISTANCE = 24;

/** Weighs valid numbers in text order, and keeps those that pass, with their extensions, labels and other endings. */
export class Collector {
  readonly matches: Match[] = [];
  /** The end of the last number kept. */
  readTo = 0;
  private readonly cues: Cues;

  constructor(
    private readonly text: string,
    heading: string | undefined,
  ) {
    this.cues = new Cues(text, heading);
  }

  isLabelledAsPhone({ start, end }: Piece): boolean {
    return this.cues.cueFor(start, end)?.says === 'phone';
  }

  offer(piece: Piece, isSliceOfRow = false): void {
    const { text } = this;
    if (piece.start < this.readTo) return;
    const mayHaveSuffix = hasDigitNearby(text, piece.end);
    const extension = mayHaveSuffix ? extensionAt(text, piece.end) : undefined;
    const end = extension?.end ?? piece.end;
    const earlierCue = this.cues.cueFor(piece.start, end);
    const note = cueAfter(text, end, earlierCue);
    const cue = note?.cue ?? earlierCue;
    const confidence = weigh(text, { piece, end, cue, isSliceOfRow });
    if (!confidence) return;

    const { plan, nationalNumber } = piece.dialled;
    const match: Match = { e164: plan.prefix + nationalNumber, start: piece.start, end, confidence };
    if (cue?.label) match.label = cue.label;
    if (extension) match.extension = extension.digits;
    this.matches.push(match);
    this.readTo = note?.end ?? end;
    if (mayHaveSuffix && !extension) this.addEndings(piece, match);
    this.cues.remember(this.readTo, earlierCue);
  }

  private addEndings(piece: Piece, match: Match): void {
    for (let ending; (ending = endingAt(this.text, this.readTo, piece)); this.readTo = ending.end) {
      this.matches.push({ ...match, ...ending });
    }
  }
}

function hasDigitNearby(text: string, offset: number): boolean {
  const limit = Math.min(offset + MAX_SUFFIX_DISTANCE, text.length);
  while (offset < limit && !isDigitAt(text, offset)) offset++;
  return offset < limit;
}

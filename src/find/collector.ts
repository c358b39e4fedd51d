import { Cues } from './evidence/cues.js';
import { weigh } from './rules/weigh.js';
import { cueAfter } from './evidence/word-after.js';
import { endingAt } from './details/endings.js';
import { extensionAt } from './details/extension.js';
import { isAtLeast, type FindOptions, type Match } from './match.js';
import { matchesAt } from './text/patterns.js';
import type { Piece } from './readings/piece.js';

/** The farthest that an extension's or an ending's digits stand from their number. */
const MAX_SUFFIX_DISTANCE = 24;
const UP_TO_DIGIT_OR_LINE_END = /[^\d\n]*/y;
const EXT_ON_NEXT_LINE = /\next/iy;

/** Weighs valid numbers in text order, and keeps those that pass, with their extensions, labels and other endings. */
export class Collector {
  readonly matches: Match[] = [];
  /** The end of the last number that passed. */
  readTo = 0;
  private readonly cues: Cues;

  constructor(
    private readonly text: string,
    private readonly options: FindOptions,
  ) {
    this.cues = new Cues(text, options.heading);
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
    const e164 = plan.prefix + nationalNumber;
    const { start } = piece;
    const match: Match = cue?.label
      ? { e164, start, end, confidence, label: cue.label }
      : { e164, start, end, confidence };
    if (extension) match.extension = extension.digits;
    this.keep(match);
    this.readTo = note?.end ?? end;
    if (mayHaveSuffix && !extension) this.addEndings(piece, match);
    this.cues.remember(this.readTo, earlierCue);
  }

  private addEndings(piece: Piece, match: Match): void {
    for (let ending; (ending = endingAt(this.text, this.readTo, piece)); this.readTo = ending.end) {
      this.keep({ ...match, ...ending });
    }
  }

  private keep(match: Match): void {
    if (isAtLeast(match.confidence, this.options.minConfidence)) this.matches.push(match);
  }
}

/** Most numbers fail this quick test, and are spared the patterns for extensions and endings. */
function hasDigitNearby(text: string, offset: number): boolean {
  matchesAt(UP_TO_DIGIT_OR_LINE_END, text, offset);
  const stop = UP_TO_DIGIT_OR_LINE_END.lastIndex;
  if (stop - offset > MAX_SUFFIX_DISTANCE || stop === text.length) return false;
  return text[stop] !== '\n' || matchesAt(EXT_ON_NEXT_LINE, text, stop);
}

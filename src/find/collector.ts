import { Cues } from './evidence/cues.js';
import { cueAfter } from './evidence/word-after.js';
import { endingAt } from './details/endings.js';
import { extensionAt } from './details/extension.js';
import { isAtLeast, type FindOptions, type Match } from './match.js';
import { matchesAt } from './text/patterns.js';
import { e164Of, type Dialled } from './readings/dialled.js';
import type { Piece } from './readings/piece.js';
import type { NamedRule } from './rule.js';
import { confidenceOf, judge } from './rules/index.js';
import type { Section } from './text/sections.js';

/** The farthest that an extension's or an ending's digits stand from their number. */
const MAX_SUFFIX_DISTANCE = 24;
const UP_TO_DIGIT_OR_LINE_END = /[^\d\n]*/y;
const EXT_ON_NEXT_LINE = /\next/iy;

/** Hears what a search finds, in text order. Offsets are those of the text as given. */
export interface Listener {
  onMatch: (match: Match) => void;
  /** For every valid number, whether it passed or not. */
  onDecision?: (start: number, end: number, dialled: Dialled, rule: NamedRule) => void;
}

/** Judges valid numbers in text order, and keeps those that pass, with their extensions, labels and other endings. */
export class Collector {
  /** The end of the last number that passed. */
  readTo = 0;
  private readonly text: string;
  private readonly cues: Cues;

  constructor(
    private readonly section: Section,
    private readonly options: FindOptions,
    private readonly listener: Listener,
  ) {
    this.text = section.text;
    this.cues = new Cues(section.text, options.heading);
  }

  isLabelledAsPhone({ start, end }: Piece): boolean {
    return this.cues.cueFor(start, end)?.says === 'phone';
  }

  offer(piece: Piece, isSliceOfRow = false): void {
    const { text } = this;
    const { span, dialled, first, last, start, end } = piece;
    if (start < this.readTo) return;
    const mayHaveSuffix = hasDigitNearby(text, end);
    const extension = mayHaveSuffix ? extensionAt(text, end) : undefined;
    const endOfAll = extension?.end ?? end;
    const earlierCue = this.cues.cueFor(start, endOfAll);
    const note = cueAfter(text, endOfAll, earlierCue);
    const cue = note?.cue ?? earlierCue;
    const rule = judge({ span, dialled, first, last, start, end, text, endOfAll, cue, isSliceOfRow });
    this.tell(piece, rule);
    const confidence = confidenceOf(rule);
    if (!confidence) return;

    const e164 = e164Of(dialled);
    const match: Match = cue?.label
      ? { e164, start, end: endOfAll, confidence, label: cue.label }
      : { e164, start, end: endOfAll, confidence };
    if (extension) match.extension = extension.digits;
    this.keep(match);
    this.readTo = note?.end ?? endOfAll;
    if (mayHaveSuffix && !extension) this.addEndings(piece, match);
    this.cues.remember(this.readTo, earlierCue);
  }

  tell({ start, end, dialled }: Piece, rule: NamedRule): void {
    this.listener.onDecision?.(this.section.originalStart(start), this.section.originalEnd(end), dialled, rule);
  }

  private addEndings(piece: Piece, match: Match): void {
    for (let ending; (ending = endingAt(this.text, this.readTo, piece)); this.readTo = ending.end) {
      this.keep({ ...match, ...ending });
    }
  }

  private keep(match: Match): void {
    if (!isAtLeast(match.confidence, this.options.minConfidence)) return;
    match.start = this.section.originalStart(match.start);
    match.end = this.section.originalEnd(match.end);
    this.listener.onMatch(match);
  }
}

/** Most numbers fail this quick test, and are spared the patterns for extensions and endings. */
function hasDigitNearby(text: string, offset: number): boolean {
  matchesAt(UP_TO_DIGIT_OR_LINE_END, text, offset);
  const stop = UP_TO_DIGIT_OR_LINE_END.lastIndex;
  if (stop - offset > MAX_SUFFIX_DISTANCE || stop === text.length) return false;
  return text[stop] !== '\n' || matchesAt(EXT_ON_NEXT_LINE, text, stop);
}

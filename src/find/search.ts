import { Collector, type Listener } from './collector.js';
import { isSliceOfRow } from './evidence/row.js';
import { Gap } from './runs/gap.js';
import type { FindOptions } from './match.js';
import { homeOf, type Home } from './numbering/home.js';
import { isStretch, pieceOf, type Piece } from './readings/piece.js';
import { endsAtLineWrap, lengthOf, MAX_GROUPS, readRun, type Group } from './runs/run.js';
import { nextRunStart } from './runs/scan.js';
import { LONG_NATIONAL_DIGITS } from './readings/score.js';
import type { Section } from './text/sections.js';
import { splitRun } from './readings/split.js';
import { vanityAfter } from './details/vanity.js';

/** A long run's last groups are read again with its next window, since a number may lie across the edge. */
const WINDOW_STEP_GROUPS = MAX_GROUPS - 20;
/** Where lengths vary, a valid number shorter than this may yet go on in the next line. */
const COMPLETE_NATIONAL_DIGITS = 8;
const MAX_RANGE_DIGITS = 3;

/** One pass over a plain text: scan for runs of digits, split each into valid numbers, and offer those to the rules. */
export class Search {
  private readonly text: string;
  private readonly home: Home;
  private readonly collector: Collector;

  constructor(section: Section, options: FindOptions, listener: Listener) {
    this.text = section.text;
    this.home = homeOf(options.country);
    this.collector = new Collector(section, options, listener);
  }

  run(): void {
    const { text, home, collector } = this;
    let start = nextRunStart(text, 0, home);
    while (start >= 0) {
      const end = this.searchRun(readRun(text, start));
      start = nextRunStart(text, Math.max(end, collector.readTo), home);
    }
  }

  /** Answers where to scan on. */
  private searchRun(run: Group[]): number {
    const pieces = this.split(run);
    if (run.length === MAX_GROUPS) {
      this.offerAll(run, pieces, WINDOW_STEP_GROUPS);
      return run[WINDOW_STEP_GROUPS]!.start;
    }
    const { end } = run[run.length - 1]!;
    const lastPiece = pieces.length > 0 ? pieces[pieces.length - 1] : undefined;
    const isComplete = lastPiece?.end === end && lastPiece.dialled.nationalNumber.length >= COMPLETE_NATIONAL_DIGITS;
    if (isComplete || !this.searchAcrossLineBreak(run)) this.offerAll(run, pieces, run.length);
    if (!isComplete && this.collector.readTo < end) {
      const rescued = vanityAfter(this.text, run, this.home) ?? this.startOfRange(run);
      if (rescued) this.collector.offer(rescued);
    }
    return end;
  }

  /** Readings that need a label may hide plainer ones, so without the label the run is split again. */
  private split(run: Group[]): Piece[] {
    const pieces = splitRun(this.text, run, this.home, true);
    if (run.length === 1 || !pieces.some(isStretch) || this.collector.isLabelledAsPhone(pieces[0]!)) return pieces;
    for (const piece of pieces) if (piece.dialled.doubt) this.collector.tell(piece, piece.dialled.doubt);
    return splitRun(this.text, run, this.home, false);
  }

  /** Answers whether a number runs over the line break after `run`. */
  private searchAcrossLineBreak(run: Group[]): boolean {
    if (!endsAtLineWrap(this.text, run)) return false;
    const joined = readRun(this.text, run[0]!.start, true);
    if (joined.length === run.length) return false;
    const pieces = this.split(joined);
    const wrapped = pieces.find(({ span }) => span.gaps & Gap.lineBreak);
    if (!wrapped) return false;
    // `+49 30 23125` is a number already; the `10115` that opens the next line is not its end.
    const isOverlong =
      wrapped.dialled.nationalNumber.length > LONG_NATIONAL_DIGITS && !(joined[run.length]!.gap & Gap.dash);
    if (isOverlong && pieceOf(this.text, joined, wrapped.first, run.length - 1, this.home)) return false;
    this.offerAll(joined, pieces, wrapped.first + 1);
    return this.collector.readTo >= wrapped.end;
  }

  /** The number before the dash in `Tel 23456789-92`, where the lines up to 92 are meant. */
  private startOfRange(run: Group[]): Piece | undefined {
    const last = run.length - 1;
    if (last === 0 || run[last]!.gap !== Gap.dash) return undefined;
    if (lengthOf(run[last]!) > MAX_RANGE_DIGITS || lengthOf(run[last - 1]!) <= MAX_RANGE_DIGITS) return undefined;
    const head = pieceOf(this.text, run, 0, last - 1, this.home);
    if (!head || isStretch(head)) return undefined;
    return head.dialled.prefix === 'plus' || this.collector.isLabelledAsPhone(head) ? head : undefined;
  }

  private offerAll(run: Group[], pieces: Piece[], beforeGroup: number): void {
    for (let index = 0; index < pieces.length && pieces[index]!.first < beforeGroup; index++) {
      const from = index > 0 ? pieces[index - 1]!.last + 1 : 0;
      const to = index + 1 < pieces.length ? pieces[index + 1]!.first - 1 : run.length - 1;
      this.collector.offer(pieces[index]!, isSliceOfRow(run, pieces[index]!, from, to));
    }
  }
}

import { Collector } from './collector.js';
import type { Column } from './columns/column.js';
import type { Choice } from './countries/contest.js';
import type { Whereabouts } from './countries/whereabouts.js';
import { vanityAfter } from './details/vanity.js';
import { isSliceOfRow } from './evidence/row.js';
import { whyUnread } from './left-out/reasons.js';
import { Unread } from './left-out/unread.js';
import type { Listener } from './listener.js';
import type { FindOptions, InferredFrom } from './match.js';
import { homeOf, type Home } from './numbering/home.js';
import type { Piece } from './readings/piece.js';
import { RunReader } from './readings/reader.js';
import { MAX_GROUPS, readRun, type Group } from './runs/run.js';
import { nextRunStart } from './runs/scan.js';
import type { Section } from './text/sections.js';

/** A long run's last groups are read again with its next window, since a number may lie across the edge. */
const WINDOW_STEP_GROUPS = MAX_GROUPS - 20;
/** Where lengths vary, a valid number shorter than this may yet go on in the next line. */
const COMPLETE_NATIONAL_DIGITS = 8;

/** Where a text stands in its source. */
export interface Place {
  whereabouts: Whereabouts;
  offset: () => number;
  /** For a text that may be a cell: the column that it is in. */
  column?: () => Column | undefined;
}

/** One pass over a plain text: scan for runs of digits, split each into valid numbers, and offer those to the rules. */
export class Search {
  private readonly home: Home;
  private readonly collector: Collector;
  private readonly reader: RunReader;
  private unread: Unread | undefined;

  constructor(
    private readonly section: Section,
    private readonly options: FindOptions,
    private readonly listener: Listener,
    private readonly place: Place,
  ) {
    this.home = homeOf(options.country);
    this.collector = new Collector(section, options, listener, place.column);
    this.reader = new RunReader(section.text, this.collector);
  }

  run(): void {
    const { home, collector, reader } = this;
    const { text } = this.section;
    let start = nextRunStart(text, 0, home);
    while (start >= 0) {
      const run = readRun(text, start);
      const end = run.length === MAX_GROUPS ? run[WINDOW_STEP_GROUPS]!.start : run[run.length - 1]!.end;
      const choice = this.place.whereabouts.chooser?.choose(run, this.offsetOf(run), reader);
      if (choice?.winner) this.searchRun(run, choice.winner.home, choice.inferredFrom);
      else if (choice?.rivals.length) this.offerAll(run, reader.piecesOf(run, home).filter(hasPlus), run.length);
      else this.searchRun(run, home);
      if (collector.readTo < end) this.checkUnread(run, collector.readTo, end, choice);
      start = nextRunStart(text, Math.max(end, collector.readTo), home);
    }
  }

  private searchRun(run: Group[], home: Home, inferredFrom?: InferredFrom): void {
    const { collector, reader } = this;
    const pieces = reader.piecesOf(run, home);
    if (run.length === MAX_GROUPS) return this.offerAll(run, pieces, WINDOW_STEP_GROUPS, inferredFrom);
    const { end } = run[run.length - 1]!;
    const lastPiece = pieces.length > 0 ? pieces[pieces.length - 1] : undefined;
    const isComplete = lastPiece?.end === end && lastPiece.dialled.nationalNumber.length >= COMPLETE_NATIONAL_DIGITS;
    if (isComplete || !this.searchAcrossLineBreak(run, home, inferredFrom))
      this.offerAll(run, pieces, run.length, inferredFrom);
    if (isComplete || collector.readTo >= end) return;
    const rescued = vanityAfter(reader.text, run, home) ?? reader.startOfRange(run, home);
    if (rescued) collector.offer(rescued, false, inferredFrom);
  }

  /** Answers whether a number runs over the line break after `run`. */
  private searchAcrossLineBreak(run: Group[], home: Home, inferredFrom: InferredFrom | undefined): boolean {
    const joined = this.reader.joinedOverLineBreak(run);
    const wrapped = joined && this.reader.wrappedPiece(joined, run.length, home);
    if (!wrapped) return false;
    this.offerAll(joined, this.reader.piecesOf(joined, home), wrapped.first + 1, inferredFrom);
    return this.collector.readTo >= wrapped.end;
  }

  private offerAll(run: Group[], pieces: Piece[], beforeGroup: number, inferredFrom?: InferredFrom): void {
    for (let index = 0; index < pieces.length && pieces[index]!.first < beforeGroup; index++) {
      const piece = pieces[index]!;
      const from = index > 0 ? pieces[index - 1]!.last + 1 : 0;
      const to = index + 1 < pieces.length ? pieces[index + 1]!.first - 1 : run.length - 1;
      const { readTo } = this.collector;
      const hasPassed = this.collector.offer(piece, isSliceOfRow(run, piece, from, to), inferredFrom);
      if (hasPassed && piece.first > from) this.checkUnread(run, readTo, piece.start);
    }
  }

  private checkUnread(run: Group[], from: number, to: number, choice?: Choice): void {
    const { section, options, listener } = this;
    if (!listener.onLeftOut) return;
    this.unread ??= new Unread(section.text, options.heading, this.home, (piece, groups) =>
      this.leaveOut(piece, groups),
    );
    this.unread.check(run, from, to, choice !== undefined && isTornBetweenCountries(choice));
  }

  private leaveOut({ start, end, span }: Piece, groups: Group[]): void {
    const { section, options } = this;
    this.listener.onLeftOut?.(section.originalStart(start), section.originalEnd(end), () => {
      const advice = this.place.whereabouts.adviser().choose(groups, this.offsetOf(groups), this.reader);
      return whyUnread(span, advice, options);
    });
  }

  private offsetOf(run: Group[]): number {
    return this.place.offset() + this.section.originalStart(run[0]!.start);
  }
}

function isTornBetweenCountries({ winner, rivals }: Choice): boolean {
  return !winner && (rivals.length > 1 || rivals[0]?.piece.dialled.grouping === 'usual');
}

function hasPlus({ dialled }: Piece): boolean {
  return dialled.prefix === 'plus';
}

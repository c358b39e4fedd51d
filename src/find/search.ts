import { cueBefore, labelAfter, PERHAPS_OTHER, type Cue } from './context/cue.js';
import { cueOfHeading } from './context/heading.js';
import { isSliceOfRow } from './context/row.js';
import { Tables } from './context/table.js';
import { weigh } from './context/weigh.js';
import { endingAt } from './endings.js';
import { extensionAt } from './extension.js';
import { Gap } from './gap.js';
import type { Match } from './match.js';
import type { Home } from './numbering/home.js';
import { anyWordOf, matchAt, matchesAt } from './patterns.js';
import { endsAtLineWrap, lengthOf, MAX_GROUPS, readRun, type Group } from './run.js';
import { nextRunStart } from './scan.js';
import { pieceOf, type Piece } from './piece.js';
import { splitRun } from './split.js';
import { vanityAfter } from './vanity.js';
import { CONJUNCTIONS } from './words/extensions.js';

/** The end of a window is read again with the next one, since a number may lie across its edge. */
const WINDOW_OVERLAP_GROUPS = 20;
/** Without this, neither an extension nor another ending follows a number. */
const MORE_DIGITS_NEARBY = /[^\d\n]{0,28}(?:\d|\n[Ee][Xx])/y;
/** A column's label stands over all its rows, valid numbers or not. */
const ROWS_OF_FIGURES_ABOVE = /(?<=\n((?:[\d .()+-]{7,24}\r?\n){1,8}))/y;
const MAX_LIST_GAP_CHARACTERS = 24;
const LIST_GAP = new RegExp(String.raw`[ \t,;/|"')、&#*•-]*(?:\r?\n[ \t"*-]*|${anyWordOf(CONJUNCTIONS)}[ #]*)?`, 'iy');

/** One pass over a plain text: scan for runs of digits, split each into valid numbers, and weigh those. */
export class Search {
  private readonly matches: Match[] = [];
  private tables: Tables | undefined;
  /** The last number's end and cue. The next one in a list shares that cue. */
  private readTo = 0;
  private lastCue: Cue | undefined;

  constructor(
    private readonly text: string,
    private readonly home: Home,
    private readonly heading: string | undefined,
  ) {}

  run(): Match[] {
    const { text, home } = this;
    for (let start = nextRunStart(text, 0, home); start >= 0;) {
      const end = this.searchRun(readRun(text, start));
      start = nextRunStart(text, Math.max(end, this.readTo), home);
    }
    return this.matches;
  }

  /** Answers where to scan on. */
  private searchRun(run: Group[]): number {
    const pieces = this.split(run);
    if (run.length === MAX_GROUPS) {
      const resumeAt = MAX_GROUPS - WINDOW_OVERLAP_GROUPS;
      this.acceptAll(run, pieces, resumeAt);
      return run[resumeAt]!.start;
    }
    const lastPiece = pieces[pieces.length - 1];
    const isComplete = lastPiece?.last === run.length - 1 && lastPiece.dialled.nationalNumber.length > 7;
    if (isComplete || !this.searchWrapped(run)) this.acceptAll(run, pieces);
    if (!isComplete && this.readTo < run[run.length - 1]!.end) this.searchTail(run);
    return run[run.length - 1]!.end;
  }

  /** Readings that need a label may hide plainer ones, so without the label the run is split again. */
  private split(run: Group[]): Piece[] {
    const pieces = splitRun(this.text, run, this.home, true);
    if (run.length === 1 || !pieces.some(({ dialled }) => dialled.needsLabel)) return pieces;
    return this.cueFor(pieces[0]!)?.says === 'phone' ? pieces : splitRun(this.text, run, this.home, false);
  }

  /** Whether a number runs over the line break after `run`. */
  private searchWrapped(run: Group[]): boolean {
    if (!endsAtLineWrap(this.text, run)) return false;
    const joined = readRun(this.text, run[0]!.start, true);
    if (joined.length === run.length) return false;
    const pieces = this.split(joined);
    const wrapped = pieces.find(({ span }) => span.gaps & Gap.lineBreak);
    if (!wrapped) return false;
    // `+49 30 23125` is a number already; the `10115` that opens the next line is not its end.
    const head = pieceOf(this.text, joined, wrapped.first, run.length - 1, this.home);
    if (head && !(joined[run.length]!.gap & Gap.dash) && wrapped.dialled.nationalNumber.length > 11) return false;
    this.acceptAll(joined, pieces, wrapped.first + 1);
    return this.readTo >= wrapped.end;
  }

  /** Unread last groups may open a vanity number, or be a labelled number with something tied to its end. */
  private searchTail(run: Group[]): void {
    const { text, home } = this;
    const vanity = vanityAfter(text, run, home);
    if (vanity) return this.accept(vanity, false);
    const last = run.length - 1;
    if (last === 0 || run[last]!.gap !== Gap.dash || lengthOf(run[last]!) > 3 || lengthOf(run[last - 1]!) < 4) return;
    const head = pieceOf(text, run, 0, last - 1, home);
    if (head && !head.dialled.needsLabel && (head.dialled.prefix === 'plus' || this.cueFor(head)?.says === 'phone')) {
      this.accept(head, false);
    }
  }

  private acceptAll(run: Group[], pieces: Piece[], beforeGroup = run.length): void {
    for (let index = 0; index < pieces.length && pieces[index]!.first < beforeGroup; index++) {
      const from = index > 0 ? pieces[index - 1]!.last + 1 : 0;
      const to = index + 1 < pieces.length ? pieces[index + 1]!.first - 1 : run.length - 1;
      this.accept(pieces[index]!, isSliceOfRow(run, pieces[index]!, from, to));
    }
  }

  private accept(piece: Piece, isSlice: boolean): void {
    const { text } = this;
    if (piece.start < this.readTo) return;
    const mayGoOn = matchesAt(MORE_DIGITS_NEARBY, text, piece.end);
    const extension = mayGoOn ? extensionAt(text, piece.end) : undefined;
    const end = extension?.end ?? piece.end;
    const listCue = this.cueFor(piece, end);
    const ownLabel = labelAfter(text, end, listCue?.label !== undefined);
    const cue = ownLabel?.cue ?? listCue;
    const confidence = weigh(text, { piece, end, cue, isSliceOfRow: isSlice });
    if (!confidence) return;

    const { prefix } = piece.dialled.plan;
    const match: Match = { e164: prefix + piece.dialled.nationalNumber, start: piece.start, end, confidence };
    if (cue?.label) match.label = cue.label;
    this.matches.push(extension ? { ...match, extension: extension.digits } : match);
    this.readTo = ownLabel?.end ?? end;
    this.lastCue = listCue;
    for (let ending; mayGoOn && !extension && (ending = endingAt(text, this.readTo, piece)); this.readTo = ending.end) {
      this.matches.push({ ...match, e164: prefix + ending.nationalNumber, start: ending.start, end: ending.end });
    }
  }

  /** A column's header comes first, then the number's own label, its list's, and the passage's heading. */
  private cueFor({ start, end: pieceEnd }: Piece, end = pieceEnd): Cue | undefined {
    const { text, heading, readTo } = this;
    const fillsPassage = start === 0 && end === text.length;
    const overColumn = fillsPassage ? undefined : (this.tables ??= new Tables(text)).cueOver(start, end);
    if (overColumn !== undefined) return overColumn ?? undefined;
    const top =
      start - (text[start - 1] === '\n' ? (matchAt(ROWS_OF_FIGURES_ABOVE, text, start)?.[1]?.length ?? 0) : 0);
    const own = top < readTo ? undefined : cueBefore(text, top, readTo);
    if (own) return own;
    const mayContinueList = readTo > 0 && start - readTo <= MAX_LIST_GAP_CHARACTERS;
    if (top < readTo || (mayContinueList && matchesAt(LIST_GAP, text, readTo) && LIST_GAP.lastIndex >= start))
      return this.lastCue;
    const overPassage = heading === undefined ? undefined : cueOfHeading(heading);
    return overPassage?.says === 'other' && start > 0 ? PERHAPS_OTHER : overPassage;
  }
}

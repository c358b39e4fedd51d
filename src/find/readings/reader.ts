import type { Home } from '../numbering/home.js';
import { Gap } from '../runs/gap.js';
import { endsAtLineWrap, lengthOf, readRun, type Group } from '../runs/run.js';
import { gluedPieces, halvesOf, piecesInContext, pieceWithLostZero } from './mended.js';
import { isStretch, pieceOf, type Piece } from './piece.js';
import { LONG_NATIONAL_DIGITS } from './score.js';
import { splitRun } from './split.js';

const MAX_RANGE_DIGITS = 3;

/** What the words around a text's numbers say. */
export interface Labels {
  isLabelledAsPhone(piece: Piece): boolean;
  isUnderPhoneHeader(piece: Piece): boolean;
  hasPhoneWordNearby(piece: Piece): boolean;
  /** Hears of a reading that was dropped for want of a label. */
  noteDropped(piece: Piece): void;
}

/** Reads the runs of one text as someone in a given country would. */
export class RunReader {
  /** Choosing a country reads a run before the search does, so the last reading is kept. */
  private lastRun: Group[] | undefined;
  private lastHome: Home | undefined;
  private lastPieces: Piece[] = [];

  constructor(
    readonly text: string,
    readonly labels: Labels,
  ) {}

  piecesOf(run: Group[], home: Home): Piece[] {
    if (run !== this.lastRun || home !== this.lastHome) this.lastPieces = this.split(run, home);
    this.lastRun = run;
    this.lastHome = home;
    return this.lastPieces;
  }

  /** The run with the groups that open the next line, if any do. */
  joinedOverLineBreak(run: Group[]): Group[] | undefined {
    const joined = endsAtLineWrap(this.text, run) ? readRun(this.text, run[0]!.start, true) : run;
    return joined.length > run.length ? joined : undefined;
  }

  /** The number that runs over the line break in `joined`, whose first line has `groups` groups. */
  wrappedPiece(joined: Group[], groups: number, home: Home): Piece | undefined {
    const wrapped = this.piecesOf(joined, home).find(({ span }) => span.gaps & Gap.lineBreak);
    if (!wrapped) return undefined;
    // `+49 30 23125` is a number already; the `10115` that opens the next line is not its end.
    const isOverlong =
      wrapped.dialled.nationalNumber.length > LONG_NATIONAL_DIGITS && !(joined[groups]!.gap & Gap.dash);
    return isOverlong && pieceOf(this.text, joined, wrapped.first, groups - 1, home) ? undefined : wrapped;
  }

  /** The number before the dash in `Tel 23456789-92`, where the lines up to 92 are meant. */
  startOfRange(run: Group[], home: Home): Piece | undefined {
    const last = run.length - 1;
    if (last === 0 || run[last]!.gap !== Gap.dash) return undefined;
    if (lengthOf(run[last]!) > MAX_RANGE_DIGITS || lengthOf(run[last - 1]!) <= MAX_RANGE_DIGITS) return undefined;
    const head = pieceOf(this.text, run, 0, last - 1, home);
    if (!head || isStretch(head)) return undefined;
    return head.dialled.prefix === 'plus' || this.labels.isLabelledAsPhone(head) ? head : undefined;
  }

  /** Readings that need a label may hide plainer ones, so without the label the run is split again. */
  private split(run: Group[], home: Home): Piece[] {
    const local = piecesInContext(this.text, run);
    if (local) return local;
    const pieces = splitRun(this.text, run, home, true);
    if (pieces.length === 0) return this.mend(run, home);
    if (run.length === 1 || !pieces.some(isStretch) || this.labels.isLabelledAsPhone(pieces[0]!)) return pieces;
    for (const piece of pieces) if (isStretch(piece)) this.labels.noteDropped(piece);
    return splitRun(this.text, run, home, false);
  }

  /** For a run that holds no number as it stands. */
  private mend(run: Group[], home: Home): Piece[] {
    if (run.length > 1) return gluedPieces(this.text, run, home);
    const piece = pieceWithLostZero(this.text, run[0]!, home);
    if (piece) return this.labels.isUnderPhoneHeader(piece) ? [piece] : [];
    const halves = halvesOf(this.text, run[0]!, home);
    return halves[0] && this.labels.isLabelledAsPhone(halves[0]) ? halves : [];
  }
}

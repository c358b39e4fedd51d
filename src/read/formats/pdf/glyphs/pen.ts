import { OPS, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';

const IDENTITY = [1, 0, 0, 1, 0, 0];

/** What `save` and `restore` keep (ISO 32000-1, 9.3). */
interface State {
  matrix: number[];
  font: string;
  size: number;
  letterSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
}

/** Follows where a page's operations put the next glyph. */
export class Pen {
  state: State = {
    matrix: IDENTITY,
    font: '',
    size: 0,
    letterSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    leading: 0,
    rise: 0,
  };
  private readonly saved: State[] = [];
  private lineStart = IDENTITY;
  /** Along the line, in the units of the text. */
  private advanced = 0;

  follow(operation: number, operands: unknown[]): void {
    const { state } = this;
    const [first, second = 0] = operands as [number, number?];
    if (operation === OPS.save || operation === OPS.paintFormXObjectBegin) this.saved.push({ ...state });
    if (operation === OPS.restore || operation === OPS.paintFormXObjectEnd) this.state = this.saved.pop() ?? state;
    else if (operation === OPS.transform) state.matrix = times(state.matrix, operands);
    else if (operation === OPS.paintFormXObjectBegin && first) state.matrix = times(state.matrix, first);
    else if (operation === OPS.beginText) this.startLine(IDENTITY);
    else if (operation === OPS.setTextMatrix) this.startLine(times(IDENTITY, first ?? IDENTITY));
    else if (operation === OPS.moveText) this.moveLine(first, second);
    else if (operation === OPS.setLeadingMoveText) this.moveLine(first, -(state.leading = -second));
    else if (operation === OPS.nextLine) this.moveLine(0, -state.leading);
    else if (operation === OPS.setFont) [state.font, state.size] = [String(first), second];
    else if (operation === OPS.setGState) this.followSettings(operands[0] as [string, unknown[]][]);
    else if (operation === OPS.setCharSpacing) state.letterSpacing = first;
    else if (operation === OPS.setWordSpacing) state.wordSpacing = first;
    else if (operation === OPS.setHScale) state.stretch = first / 100;
    else if (operation === OPS.setLeading) state.leading = first;
    else if (operation === OPS.setTextRise) state.rise = first;
  }

  advance(distance: number): void {
    this.advanced += distance * this.state.stretch;
  }

  /** From a glyph of size 1 to the page. */
  place(): number[] {
    const { matrix, size, stretch, rise } = this.state;
    return times(times(matrix, this.lineStart), [size * stretch, 0, 0, size, this.advanced, rise]);
  }

  private followSettings(settings: [name: string, value: unknown[]][]): void {
    for (const [name, value] of settings) if (name === 'Font') this.follow(OPS.setFont, value);
  }

  private moveLine(x: number, y: number): void {
    this.startLine(times(this.lineStart, [1, 0, 0, 1, x, y]));
  }

  private startLine(matrix: number[]): void {
    [this.lineStart, this.advanced] = [matrix, 0];
  }
}

function times(outer: number[], inner: unknown): number[] {
  return Util.transform(outer, inner) as number[];
}

const FIGURE = /^-?(?:0|[1-9]\d{0,19})(?:\.\d+)?$/;
const LEAST_SIZES = 4;
/** Shorter figures pass for nothing else anyway. */
const LEAST_CHARACTERS = 6;
/** Counts as a size of its own. */
const NO_WHOLE_NUMBER = 0;

/** Tells a column of amounts by its figures, which come in all sizes, whereas numbers and ids have one or two. */
export class Amounts {
  /** For each column, how many figures it has had: in all, and of each size. */
  private readonly columns = new Map<number, { all: number; sizes: number; bySize: number[] }>();

  /** Notes a cell. Answers whether it is a long figure among others that are mostly of other sizes. */
  holds(column: number, text: string): boolean {
    if (text.charAt(0) > '9' || !FIGURE.test(text)) return false;
    let seen = this.columns.get(column);
    if (!seen) this.columns.set(column, (seen = { all: 0, sizes: 0, bySize: [] }));
    const size = text.includes('.') || text[0] === '-' ? NO_WHOLE_NUMBER : text.length;
    const alike = seen.bySize[size] ?? 0;
    seen.bySize[size] = alike + 1;
    if (alike === 0) seen.sizes++;
    return 2 * alike < seen.all++ && seen.sizes >= LEAST_SIZES && text.length >= LEAST_CHARACTERS;
  }
}

const FIGURE = /^-?(0|[1-9]\d{0,19})(\.\d+)?$/;
const LEAST_SIZES = 4;
/** Counts as a size of its own. */
const NO_WHOLE_NUMBER = 0;

/** Tells a column of amounts by its figures, which come in all sizes, whereas numbers and ids have one or two. */
export class Amounts {
  /** For each column, how many figures it has had of each size. */
  private readonly columns = new Map<number, Map<number, number>>();

  /** Notes a cell. Answers whether it is a figure among others that are mostly of other sizes. */
  holds(column: number, text: string): boolean {
    if (!FIGURE.test(text)) return false;
    let sizes = this.columns.get(column);
    if (!sizes) this.columns.set(column, (sizes = new Map<number, number>()));
    const size = Number.isInteger(Number(text)) && text[0] !== '-' ? text.length : NO_WHOLE_NUMBER;
    const alike = sizes.get(size) ?? 0;
    sizes.set(size, alike + 1);
    if (sizes.size < LEAST_SIZES) return false;
    let all = 0;
    for (const count of sizes.values()) all += count;
    return 2 * alike < all - 1;
  }
}

import { cueOfHeadings } from '../evidence/heading.js';
import { Column, SAMPLE_SIZE } from './column.js';

/** No figure is longer. */
export const MAX_FIGURE_CHARACTERS = 32;
const HAS_DIGIT = /\d/;
/** The last rows of a table may be too few to judge by, so a column keeps its sample until it has this many values. */
const FEWEST_TO_RENEW = 16;
const MAX_COLUMNS = 1024;

/** A stretch of a source that is searched on its own. */
export interface Part {
  text: string;
  heading?: string;
  /** `cell` is in A1 notation. */
  location: { cell?: string; sheet?: string; attachment?: string };
}

/** The columns of a source whose cells come as parts, batch by batch. Nothing is sorted until a number asks. */
export class PartColumns {
  private parts: Part[] = [];
  private isSorted = false;
  private readonly columns = new Map<string, Column>();

  startBatch(parts: Part[]): void {
    this.parts = parts;
    this.isSorted = false;
  }

  columnOf(part: Part): Column | undefined {
    if (!this.isSorted) this.sort();
    return this.columns.get(keyOf(part));
  }

  private sort(): void {
    const samples = new Map<string, { first: Part; values: string[] }>();
    const phones = new Map<string, { key: string; values: string[] }>();
    for (const part of this.parts) {
      const { text, heading } = part;
      if (text.length > MAX_FIGURE_CHARACTERS || text.charAt(0) > '9' || !HAS_DIGIT.test(text)) continue;
      const key = keyOf(part);
      const isPhone = heading !== undefined && cueOfHeadings(heading)?.says === 'phone';
      if (isPhone && !phones.has(sheetOf(part))) phones.set(sheetOf(part), { key, values: [] });
      if (!isPhone && !samples.has(key)) samples.set(key, { first: part, values: [] });
      const { values } = isPhone ? phones.get(sheetOf(part))! : samples.get(key)!;
      if (values.length < SAMPLE_SIZE) values.push(text);
    }
    if (this.columns.size > MAX_COLUMNS) this.columns.clear();
    for (const [key, { first, values }] of samples) {
      if (values.length < FEWEST_TO_RENEW && values.length < (this.columns.get(key)?.values.length ?? 0)) continue;
      const beside = phones.get(sheetOf(first));
      this.columns.set(key, this.columnWith(first, values, beside?.key === key ? undefined : beside?.values));
    }
    this.isSorted = true;
  }

  private columnWith({ heading, location: { cell } }: Part, values: string[], phones: string[] | undefined): Column {
    // Without an address or a header, nothing says that two cells share a column.
    if (cell === undefined && heading === undefined) return new Column('shape', values);
    const isList = cell !== undefined && this.parts.every(({ location }) => location.cell?.[0] === cell[0]);
    const isTable = heading !== undefined && (cell !== undefined || values.length > 1);
    const setting = { isFirst: /^A\d/.test(cell ?? ''), hasHeader: isTable, phones: isTable ? phones : undefined };
    return new Column(isList ? 'list' : 'cells', values, setting);
  }
}

function sheetOf({ location: { attachment = '', sheet = '' } }: Part): string {
  return attachment + sheet;
}

/** A heading may hold the cell to the left, after a tab. */
function keyOf(part: Part): string {
  const { text, heading, location } = part;
  const column = location.cell?.replace(/\d+$/, '') ?? heading?.split('\t')[0] ?? text.replace(/\d/g, '0');
  return `${sheetOf(part)}\n${column}`;
}

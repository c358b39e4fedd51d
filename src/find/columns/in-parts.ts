import { cueOfHeadings } from '../evidence/heading.js';
import { Column, SAMPLE_SIZE } from './column.js';
import { isFigure } from './figure.js';

/** The last rows of a table may be too few to judge by, so a column keeps its sample until it has this many values. */
const FEWEST_TO_RENEW = 16;

/** A stretch of a source that is searched on its own. */
export interface Part {
  text: string;
  heading?: string;
  /** For a table's cell. All rows of a table share their `headers`. */
  row?: { cells: unknown[]; headers: ReadonlyMap<number, string> };
  column?: number;
}

/** A cell's column; or for any other part its heading, or else how it is written. */
type Key = number | string;
type Samples = Map<Key, Part[]>;

/** The columns of a source that comes in parts, batch by batch. Nothing is sorted until a number asks. */
export class PartColumns {
  private unsorted: Part[] = [];
  private readonly tables = new WeakMap<object, Map<Key, Column>>();

  startBatch(parts: Part[]): void {
    this.unsorted = parts;
    this.tables.delete(this);
  }

  columnOf(part: Part): Column | undefined {
    if (this.unsorted.length > 0) this.sort();
    return this.tables.get(this.tableOf(part))?.get(keyOf(part));
  }

  /** All parts that are in no table count as one. */
  private tableOf({ row }: Part): object {
    return row?.headers ?? this;
  }

  private sort(): void {
    const tables = new Map<object, Samples>();
    for (const part of this.unsorted) {
      if (!isFigure(part.text)) continue;
      const [table, key] = [this.tableOf(part), keyOf(part)];
      if (!tables.has(table)) tables.set(table, new Map());
      const samples = tables.get(table)!;
      if (!samples.has(key)) samples.set(key, []);
      if (samples.get(key)!.length < SAMPLE_SIZE) samples.get(key)!.push(part);
    }
    for (const [table, samples] of tables)
      this.tables.set(table, renew(this.tables.get(table) ?? new Map<Key, Column>(), samples));
    this.unsorted = [];
  }
}

function keyOf({ column, heading, text }: Part): Key {
  return column ?? heading ?? text.replace(/\d/g, '0');
}

function renew(columns: Map<Key, Column>, samples: Samples): Map<Key, Column> {
  const phones = [...samples.values()].find((parts) => parts.every(isHeadedAsPhone));
  for (const [key, parts] of samples) {
    const isWorse = parts.length < FEWEST_TO_RENEW && parts.length < (columns.get(key)?.values.length ?? 0);
    if (!isWorse) columns.set(key, columnOf(parts, phones));
  }
  return columns;
}

function columnOf(parts: Part[], phones: Part[] | undefined): Column {
  const values = parts.map(({ text }) => text);
  const { row, column, heading } = parts[0]!;
  if (!row) return new Column(heading === undefined ? 'list' : 'position', values);
  if (parts.every((part) => part.row?.cells.length === 1)) return new Column('list', values);
  const hasHeader = row.headers.has(column!);
  return new Column('cells', values, {
    isFirst: column === 0,
    hasHeader,
    phones: hasHeader ? phones?.map(({ text }) => text) : undefined,
  });
}

function isHeadedAsPhone({ heading }: Part): boolean {
  return heading !== undefined && cueOfHeadings(heading)?.says === 'phone';
}

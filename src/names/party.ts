import type { Header } from './header.js';
import type { NamePart } from './terms.js';
import { asName } from './values.js';

export type ValueAt = (column: number) => string | undefined;

/** Someone whom a row names, in one column or several. */
export class Party {
  /** Whether some phone column is headed with this party's words. */
  hasOwnPhone = false;
  private readonly columns: Partial<Record<NamePart | 'bare', number[]>> = {};

  constructor(
    readonly header: Header,
    readonly firstColumn: number,
  ) {}

  get isInParts(): boolean {
    return this.columns.given !== undefined || this.columns.family !== undefined;
  }

  add(column: number, { part }: Header): void {
    (this.columns[part ?? 'bare'] ??= []).push(column);
  }

  nameIn(valueAt: ValueAt): string | undefined {
    const { full, name, given, middle, family, bare } = this.columns;
    const whole = (columns: number[] = []): string | undefined =>
      columns.length === 1 ? asName(valueAt(columns[0]!)) : undefined;
    const joined = (columns: number[] = []): string => columns.map((column) => valueAt(column)?.trim() ?? '').join(' ');
    const inParts = this.isInParts ? inOrder(joined(given ?? name), joined(middle), joined(family ?? name)) : '';
    return whole(full) ?? asName(inParts) ?? whole(name ?? bare);
  }
}

/** A plain `Name` that was taken for one part may already hold the other. */
function inOrder(given: string, middle: string, family: string): string {
  const [first, last] = [given, family].map((part) => asName(part) ?? '') as [string, string];
  if (first.endsWith(` ${last}`)) return first;
  if (last.startsWith(`${first} `)) return last;
  return first || last ? `${first} ${asName(middle) ?? ''} ${last}` : '';
}

/** Someone who is reached at a number, as a source lists it for them. */
export interface Owner {
  name: string;
  extension?: string;
}

/** Kept apart from the occurrences, of which only the first few are kept: a switchboard may have hundreds of owners. */
export class Owners {
  /** Most numbers have one, which needs no map of its own. */
  private readonly first = new Map<string, Owner>();
  private readonly further = new Map<string, Map<string, Owner>>();

  add(e164: string, owner: Owner): void {
    const first = this.first.get(e164);
    if (!first) return void this.first.set(e164, owner);
    if (keyOf(first) === keyOf(owner)) return;
    const further = this.further.get(e164) ?? new Map<string, Owner>();
    if (!further.has(keyOf(owner))) this.further.set(e164, further.set(keyOf(owner), owner));
  }

  of(e164: string): Owner[] {
    const first = this.first.get(e164);
    return first ? [first, ...(this.further.get(e164)?.values() ?? [])] : [];
  }
}

/** The same for `JANE DOE` and `Jane Doe`. */
export function personOf(name: string): string {
  return name.normalize().toLowerCase();
}

function keyOf({ name, extension = '' }: Owner): string {
  return `${extension} ${personOf(name)}`;
}

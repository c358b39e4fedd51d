import { homeOfPlan } from '../numbering/home.js';
import type { Plan } from '../numbering/plan.js';
import type { Piece } from '../readings/piece.js';
import { formOf } from './figure.js';
import { Tally } from './tally.js';

/** More values would hardly change a share. */
export const SAMPLE_SIZE = 96;

/** Where the values come from, from the closest kinship to the loosest. */
export type Kinship =
  /** The cells of a table's column. */
  | 'cells'
  /** Lines that hold nothing else. */
  | 'list'
  /** What follows the same words, or stands at the same place in other lines. */
  | 'position'
  /** What is written in the same groups nearby. */
  | 'shape';

/** What a table says about one of its columns. */
export interface Setting {
  isFirst?: boolean;
  hasHeader?: boolean;
  /** The values of another column, which is headed as phones. */
  phones?: string[];
}

/** A sample of the values that stand where a number does, itself among them. */
export class Column {
  private readonly tallies: { plan: Plan; form: number; tally: Tally }[] = [];

  constructor(
    readonly kinship: Kinship,
    readonly values: string[],
    readonly setting: Setting = {},
  ) {}

  /** What they say about values that are written like `piece`, in its country. */
  tallyFor({ span, dialled: { plan }, first, last }: Piece): Tally {
    const form = formOf(last - first, span.gaps);
    for (const known of this.tallies) if (known.plan === plan && known.form === form) return known.tally;
    const tally = new Tally(this.values, form, homeOfPlan(plan), this.setting.phones ?? []);
    this.tallies.push({ plan, form, tally });
    return tally;
  }
}

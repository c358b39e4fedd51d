import type { CountryCode } from 'libphonenumber-js/max';
import { KINDS, type Kind, type Users } from './clue.js';
import { Languages } from './languages.js';
import { addUsers, standingOf, type Standing } from './standing.js';

/** What a clue is worth at any distance, beside one on the number's own line. */
export const FAR = 0.5;
/** Clues that weigh this much together, such as two towns, are worth more. */
const REPEATED = { weight: 10, worth: 0.75 };
/** A source that names more countries than this is about none of them. */
const MAX_COUNTRIES = 4;
/** A source that keeps naming one country's places is as good as an address there. */
const MANY_MENTIONS = 4;
/** Standings are worked out again on a new kind of clue, or once the clues have grown by this factor, so that a long source stays linear. */
const GROWTH = 1.1;

/** What a source as a whole says about its countries. It stays small however long the source is. */
export class Totals {
  private readonly byCountry = new Map<CountryCode, { weight: number; kinds: Set<Kind> }>();
  private readonly languages = new Languages();
  private count = 0;
  private cached: { count: number; standings: Standing[] } = { count: 0, standings: [] };

  addClue(kind: Kind, country: CountryCode): void {
    let total = this.byCountry.get(country);
    if (!total) this.byCountry.set(country, (total = { weight: 0, kinds: new Set() }));
    total.weight += kind.weight;
    const { size } = total.kinds;
    // A column speaks for its own row.
    total.kinds.add(kind === KINDS.column ? KINDS.countryName : kind);
    if (kind === KINDS.mention && total.weight >= MANY_MENTIONS * kind.weight) total.kinds.add(KINDS.town);
    if (total.kinds.size > size) this.cached.count = 0;
    this.count++;
  }

  addWord(language: Users | 'english', length: number): void {
    this.languages.addWord(language, length);
    this.count++;
  }

  addLetter(code: number): void {
    if (this.languages.addLetter(code)) this.count++;
  }

  /** Not to be changed. */
  get standings(): readonly Standing[] {
    if (this.count > this.cached.count * GROWTH) this.cached = { count: this.count, standings: this.rank() };
    return this.cached.standings;
  }

  copy(): Totals {
    const copy = new Totals();
    for (const [country, { weight, kinds }] of this.byCountry)
      copy.byCountry.set(country, { weight, kinds: new Set(kinds) });
    copy.languages.addAll(this.languages);
    copy.count = this.count;
    return copy;
  }

  /** A country counts for less the more another outweighs it. */
  private rank(): Standing[] {
    const standings: Standing[] = [];
    const totals = [...this.byCountry].sort(([, a], [, b]) => b.weight - a.weight);
    const sum = totals.reduce((all, [, { weight }]) => all + weight, 0);
    for (const [country, { weight, kinds }] of totals.slice(0, MAX_COUNTRIES)) {
      const share = Math.sqrt(weight / sum);
      for (const kind of kinds)
        standingOf(standings, country).add(
          kind,
          kind.weight * (weight >= REPEATED.weight ? REPEATED.worth : FAR) * share,
        );
    }
    for (const [users, weight] of this.languages.weigh()) addUsers(standings, users, KINDS.language, weight);
    return standings;
  }
}

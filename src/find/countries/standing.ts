import type { CountryCode } from 'libphonenumber-js/max';
import { KINDS, MINOR_USER, type Kind, type Users } from './clue.js';

const ALL_KINDS: Kind[] = Object.values(KINDS);

/** The evidence for one country, as seen from one number. */
export class Standing {
  evidence = 0;
  /** The kind that weighs most. */
  chiefKind: Kind = KINDS.grouping;
  /** How many lines away its nearest address is. */
  nearestAddress = Infinity;
  private chiefWeight = 0;

  constructor(
    readonly country: CountryCode,
    private readonly weights = ALL_KINDS.map(() => 0),
  ) {}

  add(kind: Kind, weight: number): void {
    const index = ALL_KINDS.indexOf(kind);
    const gain = weight - this.weights[index]!;
    if (gain <= 0) return;
    this.weights[index] = weight;
    this.evidence += gain;
    if (weight <= this.chiefWeight) return;
    this.chiefKind = kind;
    this.chiefWeight = weight;
  }

  weightOf(kind: Kind): number {
    return this.weights[ALL_KINDS.indexOf(kind)]!;
  }

  copy(): Standing {
    const copy = new Standing(this.country, this.weights.slice());
    copy.evidence = this.evidence;
    copy.chiefKind = this.chiefKind;
    copy.chiefWeight = this.chiefWeight;
    return copy;
  }
}

/** The country's standing, which is added to the list if it has none. */
export function standingOf(standings: Standing[], country: CountryCode): Standing {
  for (const standing of standings) if (standing.country === country) return standing;
  const standing = new Standing(country);
  standings.push(standing);
  return standing;
}

export function addUsers(standings: Standing[], { main, others }: Users, kind: Kind, weight: number): void {
  for (const country of main) standingOf(standings, country).add(kind, weight);
  for (const country of others) standingOf(standings, country).add(kind, weight + MINOR_USER);
}

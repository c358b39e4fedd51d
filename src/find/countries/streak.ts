import type { CountryCode } from 'libphonenumber-js/max';
import type { RunReader } from '../readings/reader.js';
import { lengthOf, type Group } from '../runs/run.js';
import { chosen, type Choice } from './contest.js';
import { fitOf, looksLikePhone } from './fit.js';
import type { Survey } from './survey.js';

/** After this many numbers in a row from one country, a source is a list of that country's. */
const LIST_LENGTH = 8;

/** In a list of one country's numbers, the next that is written alike is that country's too, unless a clue nearby objects. */
export class Streak {
  private length = 0;
  private last: Choice | undefined;
  /** The ways in which the list's numbers were written, and how well each fitted. */
  private readonly scores = new Map<number, number>();

  /** The country of the last number that was weighed in full. */
  get country(): CountryCode | undefined {
    return this.last?.winner?.home.mainCountry;
  }

  /** Takes the outcome of weighing a run in full. */
  note(run: Group[], choice: Choice): void {
    if (!choice.winner) return;
    if (choice.winner.home !== this.last?.winner?.home) {
      this.length = 0;
      this.scores.clear();
    }
    this.length++;
    this.last = choice;
    this.scores.set(shapeOf(run), choice.winner.score);
  }

  continuedBy(run: Group[], survey: Survey, reader: RunReader): Choice | undefined {
    const { winner, inferredFrom } = this.last ?? {};
    const score = this.length < LIST_LENGTH ? undefined : this.scores.get(shapeOf(run));
    if (!winner || score === undefined || !survey.isNearOnly(winner.home.mainCountry)) return undefined;
    const isHome = inferredFrom === undefined;
    const fit = fitOf(run, winner.home, isHome, reader);
    return fit?.score === score && (isHome || looksLikePhone(fit, true, reader))
      ? chosen(fit, inferredFrom)
      : undefined;
  }
}

/** A hash of a run's groups and gaps. It has few values, which bounds the map. */
function shapeOf(run: Group[]): number {
  let hash = 0;
  for (const group of run) hash = (hash * 31 + group.gap * 17 + lengthOf(group)) & 0xffff;
  return hash;
}

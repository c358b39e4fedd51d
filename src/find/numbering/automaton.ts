import { parsePattern, type Point } from './pattern-graph.js';

const ZERO = '0'.charCodeAt(0);
/** No step leads back to the first state, so its index can also mean "not built yet". */
const START = 0;

interface State<T> {
  points: Point[];
  length: number;
  verdict: T | undefined;
}

/**
 * Matches digits against many patterns at once, in one table look-up a digit: a deterministic automaton, built as it is
 * used. Regular expressions would backtrack through hundreds of area codes instead.
 */
export class Automaton<T> {
  private readonly states: State<T>[] = [];
  private readonly indexByKey = new Map<string, number>();
  /** Ten entries a state: where each digit leads. */
  private steps = new Int32Array(640);

  /** `judge` is told which of the patterns match the whole of some digits, and how many digits those are. */
  constructor(
    patterns: string[],
    private readonly judge: (matching: Set<string>, length: number) => T,
  ) {
    this.stateOf([...new Set(patterns)].map(parsePattern), 0);
  }

  verdictOn(digits: string): T {
    let index = START;
    for (let offset = 0; offset < digits.length; offset++) {
      const digit = digits.charCodeAt(offset) - ZERO;
      index = this.steps[index * 10 + digit] || this.buildStep(index, digit);
    }
    const state = this.states[index]!;
    return (state.verdict ??= this.judgeState(state));
  }

  private judgeState({ points, length }: State<T>): T {
    return this.judge(new Set(points.flatMap(({ ends }) => ends ?? [])), length);
  }

  private buildStep(from: number, digit: number): number {
    const { points, length } = this.states[from]!;
    const entries: Point[] = [];
    for (const { digits, next } of points) if (digits & (1 << digit)) entries.push(next[0]!);
    const to = this.stateOf(entries, length + 1);
    return (this.steps[from * 10 + digit] = to);
  }

  private stateOf(entries: Point[], length: number): number {
    const reached = new Set(entries);
    for (const point of reached) if (point.digits === 0) for (const next of point.next) reached.add(next);
    const points = [...reached].filter(({ digits, ends }) => digits !== 0 || ends !== undefined);
    const key = `${length}:${points.map(({ id }) => id).join()}`;
    if (!this.indexByKey.has(key)) {
      this.indexByKey.set(key, this.states.push({ points, length, verdict: undefined }) - 1);
      if (this.states.length * 10 > this.steps.length) {
        const steps = new Int32Array(this.steps.length * 2);
        steps.set(this.steps);
        this.steps = steps;
      }
    }
    return this.indexByKey.get(key)!;
  }
}

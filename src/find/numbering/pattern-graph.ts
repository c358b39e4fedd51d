/** A point in a pattern: the digits it accepts, as a bit mask, and what may follow. One that accepts none is a fork. */
export interface Point {
  id: number;
  digits: number;
  next: Point[];
  /** Set on the point where a pattern ends. */
  ends: string | undefined;
}

/** Builds a part of a pattern, given the point that follows it. */
type Part = (next: Point) => Point;

const ANY_DIGIT = 0b11_1111_1111;
const TOKEN = /\(\?:|\\d|\[[\d-]+\]|\{\d+(?:,\d+)?\}|./g;

let pointCount = 0;

/** A regular expression over digits as a graph. It knows the syntax of libphonenumber's metadata, and throws on any other. */
export function parsePattern(pattern: string): Point {
  const tokens = pattern.match(TOKEN)?.reverse() ?? [];
  return parseAlternatives(tokens)(point(0, [], pattern));
}

function point(digits: number, next: Point[], ends?: string): Point {
  return { id: pointCount++, digits, next, ends };
}

/** The tokens are a stack, with the next one on top. */
function parseAlternatives(tokens: string[]): Part {
  const sequences: Part[][] = [[]];
  for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
    const sequence = sequences.at(-1)!;
    if (token === '|') sequences.push([]);
    else if (token === '(' || token === '(?:') sequence.push(parseAlternatives(tokens));
    else if (token === '*') sequence.push(loop(sequence.pop()!));
    else if (token === '?' || token.startsWith('{')) sequence.push(...repeat(sequence.pop()!, token));
    else sequence.push(oneOf(digitsOf(token)));
  }
  return (next) =>
    point(
      0,
      sequences.map((parts) => parts.reduceRight((rest, part) => part(rest), next)),
    );
}

function oneOf(digits: number): Part {
  return (next) => point(digits, [next]);
}

function loop(part: Part): Part {
  return (next) => {
    const fork = point(0, [next]);
    fork.next.push(part(fork));
    return fork;
  };
}

function repeat(part: Part, quantifier: string): Part[] {
  const [min = 0, max = min] = quantifier === '?' ? [0, 1] : quantifier.slice(1, -1).split(',').map(Number);
  const optional: Part = (next) => point(0, [part(next), next]);
  return Array.from({ length: max }, (_, index) => (index < min ? part : optional));
}

function digitsOf(token: string): number {
  if (token === '\\d') return ANY_DIGIT;
  if (!/^(?:\d|\[.+\])$/.test(token)) throw new Error(`The numbering metadata uses unknown syntax: ${token}`);
  let mask = 0;
  for (const [, from, to = from] of token.matchAll(/(\d)(?:-(\d))?/g)) mask |= (2 << Number(to)) - (1 << Number(from));
  return mask;
}

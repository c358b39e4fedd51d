/** Says whose number starts at an offset of one text. */
export type NameAt = (offset: number) => string | undefined;

export const NOBODY: NameAt = () => undefined;

/** A stretch of text whose numbers have one owner. */
export interface Span {
  start: number;
  end: number;
  name: string | undefined;
}

/** `spans` are in text order, and do not overlap. */
export function lookUpIn(spans: Span[]): NameAt {
  return (offset) => {
    let [low, high] = [0, spans.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (spans[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    return low < spans.length && spans[low]!.start <= offset ? spans[low]!.name : undefined;
  };
}

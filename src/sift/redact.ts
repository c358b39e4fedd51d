import { extensionAt } from '../find/details/extension.js';
import { search } from '../find/index.js';
import type { FindOptions } from '../find/match.js';

/** The text with the mask for every number, and for all that a person would take for one. */
export function redact(text: string, options: FindOptions, mask: string): string {
  const spans: [start: number, end: number][] = [];
  search(text, options, {
    onMatch: ({ start, end }) => spans.push([start, end]),
    onLeftOut(start, end, why) {
      if (why().reason !== 'labelled_otherwise') spans.push([start, extensionAt(text, end)?.end ?? end]);
    },
  });
  const kept: string[] = [];
  let maskedTo = 0;
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= maskedTo) kept.push(text.slice(maskedTo, start));
    maskedTo = Math.max(maskedTo, end);
  }
  return [...kept, text.slice(maskedTo)].join(mask);
}

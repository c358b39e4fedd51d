import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { findNumbers } from '../../src/index.js';

const linesOf = (name) => readFileSync(new URL(`../fixtures/text/${name}`, import.meta.url), 'utf8').split('\n');

const written = [...linesOf('written.jsonl'), ...linesOf('faults.jsonl')].flatMap((line) =>
  line ? JSON.parse(line) : [],
);
const hard = ['hard.txt', 'lookalikes.txt', 'countries.txt'].flatMap(linesOf).flatMap((line) => {
  const [, country, text, numbers] = /^([\w,]+) (".*")(.*)$/.exec(line) ?? [];
  return country ? { country, text: JSON.parse(text), expect: numbers.split(' ').filter(Boolean) } : [];
});

describe('findNumbers on hard texts', () => {
  for (const { country, text, expect: numbers } of [...written, ...hard]) {
    it(`${country} ${JSON.stringify(text)}`, () => {
      const found = findNumbers(text, { country }).map(({ e164, extension }) =>
        extension ? `${e164};ext=${extension}` : e164,
      );
      expect([...new Set(found)]).to.have.members(numbers);
    });
  }
});

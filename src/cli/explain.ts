import { text as readAll } from 'node:stream/consumers';
import { explain, type Step } from '../find/explain.js';
import type { Config } from '../settings/config.js';
import { parseOptions, type Fields } from '../settings/options.js';
import { printable } from './terminal.js';

const HEADER = ['DIGITS', 'READ AS', 'RULE', 'RESULT'];
const PREFIXES = {
  plus: 'with a plus',
  exitCode: 'after an exit code',
  bareCode: 'with a bare country code',
  trunk: 'with a trunk prefix',
  none: 'national',
};
const RESULTS = {
  notAPhone: 'rejected',
  needsLabel: 'rejected without a phone label',
  low: 'found only with --min-confidence low',
  medium: 'found, medium confidence',
  high: 'found, high confidence',
};

/** Prints a row for each run of digits in the text. */
export async function explainText(argument: string, flags: Fields, config: Config): Promise<void> {
  const options = parseOptions(flags, config.countries);
  const text = argument === '-' ? await readAll(process.stdin) : argument;
  const rows = explain(text, options).map((step) => [
    printable(text.slice(step.start, step.end).replace(/\s+/g, ' ')),
    describeReading(step),
    step.rule,
    RESULTS[step.verdict],
  ]);
  console.log(rows.length > 0 ? toTable([HEADER, ...rows]) : 'The text has no digits.');
}

function describeReading({ reading, match }: Step): string {
  const notes = [
    match?.e164 ?? reading?.e164 ?? '-',
    reading && `${PREFIXES[reading.prefix]}, ${reading.grouping} grouping`,
    match?.inferredFrom && `country from its ${match.inferredFrom}`,
    match?.extension && `extension ${match.extension}`,
  ];
  return notes.filter(Boolean).join(', ');
}

function toTable(rows: string[][]): string {
  const widths = HEADER.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column]!.length), 0));
  const lineOf = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ');
  return rows.map((row) => lineOf(row).trimEnd()).join('\n');
}

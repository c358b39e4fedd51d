const numerals = new Intl.NumberFormat('en');
const regions = new Intl.DisplayNames('en', { type: 'region' });

export function numeral(count: number): string {
  return numerals.format(count);
}

export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function countryName(code: string): string {
  return regions.of(code) ?? code;
}

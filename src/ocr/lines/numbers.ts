/** Fewer than any phone number has, because a skim may miss one or two. */
const LEAST_DIGITS = 5;

const PRICE = String.raw`(?:\d{1,4}[.,]|\d{1,3},\d{3}\.)\d\d`;
const DATE = String.raw`\d\d?/\d\d?/(?:\d\d){1,2}`;
const TIME = String.raw`\d\d?(?::\d\d){1,2}`;
const PLAINLY_SOMETHING_ELSE = new RegExp(String.raw`(?<!\d[.,/-]?)(?:${PRICE}|${DATE}|${TIME})(?![.,/-]?\d)`, 'g');
/** A letter between digits may be a misread digit. */
const LONG_RUN = new RegExp(String.raw`\d(?:(?:[^\p{L}\d]{0,3}|\W?\p{L}\W?)\d){${LEAST_DIGITS - 1},}`, 'gu');

/** The runs of digits that are worth a second read. The finder decides which are phone numbers. */
export function longNumbers(text: string): { start: number; end: number }[] {
  const masked = text.replace(PLAINLY_SOMETHING_ELSE, (match) => '_'.repeat(match.length));
  return Array.from(masked.matchAll(LONG_RUN), (run) => ({ start: run.index, end: run.index + run[0].length }));
}

export function holdsNumber(text: string): boolean {
  return longNumbers(text).length > 0;
}

import { partNamed, ROLES, type PartName, type Role } from './names.js';

const PIECE = /^[(+ ]{0,3}\d[\d\p{Zs}\p{Pd}()./]{0,24}(?:,? ?(?:x|ext\.?) ?\d{1,6})?$/iu;
const SEPARATOR = /^[\p{Pd}()./+]$/u;
/** A spreadsheet shows a whole number so under `#,##0` or `0.00`. */
const FORMATTED_INTEGER =
  /^(?:([1-9]\d{0,2}([,.'’])\d{3}(?:\2\d{3})+)(?:[.,]0{1,2})?|(\d{7,}|[1-9]\d{0,2}(?:\s\d{3}){2,})[.,]0+)$/;
/** The zones of E.164. Other figures under `Country code` are ISO's. */
const CALLING_CODE =
  /^(?:1\d{3}|[17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|(?:2[1-69]|3[578]|42|5[09]|6[7-9]|8[058]|9[679])\d)$/;
const DIGITS = { inLine: 4, mostInCode: 5, leastInAll: 7, mostInLocal: 9, leastWithCountry: 11, mostInAll: 15 };
const WHOLE_NUMBER_HEADING = 'Phone';

/** A cell or a form's field. */
export interface Field {
  text: string;
  heading?: string;
}

interface Part<Holder> extends PartName {
  field: Holder;
  text: string;
}

type Codes = Partial<Record<Role, Part<Field>>>;

/**
 * Puts together the numbers that a row or a form holds in parts, as the names of its fields declare them. Each
 * takes the place of the part that is no code, under a heading that says what it is. `earlier` may hold codes too.
 */
export function joinParts<Holder extends Field>(fields: Holder[], earlier: Field[] = []): Holder[] {
  if (!fields.some(({ heading }) => partNamed(heading)?.role === 'number')) return fields;
  const parts = joinBoxes(fields.flatMap(partOf));
  const all = [...earlier.flatMap(partOf), ...parts];
  const shared = sharedCodes(all);
  const changes = new Map<Holder, Holder>();
  parts.forEach((part, index) => {
    const { field, role, isTelling, isContact } = part;
    if (role !== 'number') return;
    const text = withCodes(part, {
      ...((isTelling || isContact) && shared),
      ...codesBefore(all, all.length - parts.length + index),
    });
    if (text !== field.text)
      changes.set(field, { ...field, text, heading: isTelling ? field.heading : WHOLE_NUMBER_HEADING });
  });
  return changes.size === 0 ? fields : fields.map((field) => changes.get(field) ?? field);
}

/** Whether a text could fill one of the boxes that a number is spread over. */
export function fitsBox(text: string): boolean {
  return SEPARATOR.test(text) || (PIECE.test(text) && digitCount(text) <= DIGITS.mostInLocal);
}

function partOf<Holder extends Field>(field: Holder): Part<Holder>[] {
  const name = partNamed(field.heading);
  if (!name) return [];
  const [, grouped, , plain] = ((name.isTelling || name.isContact) && FORMATTED_INTEGER.exec(field.text)) || [];
  // A code that went through a table of floats ends in `.0`.
  const text = (grouped ?? plain)?.replace(/\D/g, '') ?? field.text.trim().replace(/(?<=^\d+)\.0$/, '');
  return PIECE.test(text) || SEPARATOR.test(text) ? [{ ...name, field, text }] : [];
}

/** Boxes of one name that are each too small for a number, such as `Phone1` to `Phone3` or a box a digit. */
function joinBoxes<Holder>(parts: Part<Holder>[]): Part<Holder>[] {
  const groups: Part<Holder>[][] = [];
  for (const part of parts) {
    const group = groups.at(-1) ?? [];
    const last = group.at(-1);
    const isLike = last?.stem === part.stem && digitCount(last.text) <= DIGITS.mostInCode && fitsBox(part.text);
    if (isLike && group.length < 2 * DIGITS.mostInAll) group.push(part);
    else groups.push([part]);
  }
  return groups.map((group) => {
    const [first] = group as [Part<Holder>];
    const isComb = group.every(({ text }) => text.length === 1);
    const text = group.map((part) => part.text).join(isComb ? '' : ' ');
    const isWhole = first.role !== 'number' || (first.isTelling && digitCount(text) >= DIGITS.leastInAll);
    return isComb || isWhole ? { ...first, text } : first;
  });
}

function withCodes(number: Part<Field>, { country, area, exchange }: Codes): string {
  if (!number.isTelling && !country && !area?.isTelling && !(area && exchange))
    return number.isContact ? number.text : number.field.text;
  let { text } = number;
  if (/^\(?(?:\+|00)/.test(text) && digitCount(text) > DIGITS.leastInAll) return text;
  // A numeric cell has lost the zeros that lead the line number.
  if (exchange) text = text.padStart(DIGITS.inLine, '0');
  for (const code of [exchange, area]) if (code && lacks(text, code.text)) text = `${code.text} ${text}`;
  if (digitCount(text) < DIGITS.leastInAll) return number.field.text;
  const code = digitsOf(country?.text ?? '').replace(/^0+/, '');
  if (!CALLING_CODE.test(code) || text.startsWith('+')) return text;
  const hasCode = digitsOf(text).startsWith(code) && digitCount(text) >= DIGITS.leastWithCountry;
  return hasCode ? `+${text}` : `+${code} ${text}`;
}

/** The codes that lead up to a number, in the order in which they are dialled. */
function codesBefore(parts: Part<Field>[], index: number): Codes {
  const [part, before] = [parts[index], parts[index - 1]];
  if (!part || !before || ROLES.indexOf(before.role) >= ROLES.indexOf(part.role)) return {};
  return { [before.role]: before, ...codesBefore(parts, index - 1) };
}

/** A code that is the only one of its kind, and is named for no one device, serves every number. */
function sharedCodes(parts: Part<Field>[]): Codes {
  const codes: Codes = {};
  for (const role of ['country', 'area'] as const) {
    const [only, other] = parts.filter((part) => part.role === role);
    if (only?.isShared && !other) codes[role] = only;
  }
  return codes;
}

/** Whether a number is short enough to be without this code, and does not start as a whole one does. */
function lacks(number: string, code: string): boolean {
  const [digits, codeDigits] = [digitsOf(number), digitsOf(code)];
  if (codeDigits === '' || codeDigits.length > DIGITS.mostInCode || digits.length > DIGITS.mostInLocal) return false;
  return (
    digits.length <= DIGITS.leastInAll ||
    !(digits.startsWith('0') || (digits.length === DIGITS.mostInLocal && digits.startsWith(codeDigits)))
  );
}

/** Without those of an extension. */
function digitsOf(text: string): string {
  return text.replace(/[a-z].*|\D/gi, '');
}

function digitCount(text: string): number {
  return digitsOf(text).length;
}

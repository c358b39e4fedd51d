import { ROLES, type Role } from './names.js';
import { DIGITS, digitsOf, type Piece } from './piece.js';

/** The zones of E.164, by the length of their codes. Other figures under `Country code` are ISO's. */
const CALLING_CODES = [
  '[17]',
  '2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]',
  String.raw`(?:2[1-69]|3[578]|42|5[09]|6[7-9]|8[058]|9[679])\d`,
];
/** Lists give the Caribbean countries with their area codes, as `1-268`. */
const CALLING_CODE = new RegExp(String.raw`^(?:${CALLING_CODES.join('|')}|1\d{3})$`);
const INTERNATIONAL = /^\(?(?:\+|00)/;

export type Codes = Partial<Record<Role, Piece>>;

/** The codes that lead up to a number, in the order in which they are dialled. */
export function codesBefore(pieces: Piece[], index: number): Codes {
  const [piece, before] = [pieces[index], pieces[index - 1]];
  if (!piece || !before || ROLES.indexOf(before.role) >= ROLES.indexOf(piece.role)) return {};
  return { [before.role]: before, ...codesBefore(pieces, index - 1) };
}

/** A code that is the only one of its kind, and is named for no one device, serves every number. */
export function sharedCodes(pieces: Piece[]): Codes {
  const codes: Codes = {};
  for (const role of ['country', 'area'] as const) {
    const [only, other] = pieces.filter((piece) => piece.role === role);
    if (only?.isShared && !other) codes[role] = only;
  }
  return codes;
}

/** A number behind those of the codes that it lacks. Nothing if that is still too short to be one. */
export function withCodes(number: string, { country, area, exchange }: Codes): string | undefined {
  if (INTERNATIONAL.test(number) && digitsOf(number).length > DIGITS.leastInAll) return number;
  // A numeric cell has lost the zeros that lead the line number.
  let text = exchange ? number.padStart(DIGITS.inLine, '0') : number;
  for (const code of [exchange, area]) {
    if (code && lacks(text, code.text, code.isTelling || country !== undefined)) text = `${code.text} ${text}`;
  }
  const [digits, code] = [digitsOf(text), digitsOf(country?.text ?? '').replace(/^0+/, '')];
  if (digits.length < DIGITS.leastInAll) return undefined;
  if (!CALLING_CODE.test(code) || text.startsWith('+')) return text;
  return digits.startsWith(code) && digits.length >= DIGITS.leastWithCountry ? `+${text}` : `+${code} ${text}`;
}

/** Whether a number is short enough to be without this code, and does not start as a whole one does. */
function lacks(number: string, code: string, isSure: boolean): boolean {
  const [digits, codeDigits] = [digitsOf(number), digitsOf(code)];
  if (codeDigits === '' || codeDigits.length > DIGITS.mostInCode || digits.length > DIGITS.mostInLocal) return false;
  if (digits.length <= DIGITS.leastInAll) return true;
  // `Area` alone may be a district beside a whole number.
  if (!isSure || digits.startsWith('0')) return false;
  return !(digits.length === DIGITS.mostInLocal && digits.startsWith(codeDigits));
}

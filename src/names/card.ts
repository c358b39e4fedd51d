import type { Span } from './span.js';
import { asName } from './values.js';

const GROUP = String.raw`^(?:[\w-]+\.)?`;
const PARAMETERS = String.raw`(?:;(?:"[^"]*"|[^:"])*)?`;
const NAMING = new RegExp(`${GROUP}(FN|N|ORG)${PARAMETERS}:(.*)`, 'i');
/** A number in a note, or under another's name, may be anyone's. */
const OWN_NUMBER = new RegExp(`${GROUP}TEL(?![^:]*(?:assistant|spouse|manager|emergency))[;:]`, 'i');
const CARD = /^BEGIN:VCARD\s*$[^]*?(?=^(?:BEGIN|END):VCARD|$(?![^]))/gim;
const PROPERTY = /.+(?:\r?\n[ \t].*)*/g;

export const STARTS_AS_CARD = /^\s*BEGIN:VCARD/i;

const remembered = new WeakMap<string[], string | undefined>();

/** Whose number a vCard's property holds. `card` is all its properties, unfolded and decoded. */
export function nameOnCard(property: string, card: string[]): string | undefined {
  if (!OWN_NUMBER.test(property)) return undefined;
  if (!remembered.has(card)) remembered.set(card, holderOf(card));
  return remembered.get(card);
}

/** For cards that came as plain text. */
export function spansOfCards(text: string): Span[] {
  return [...text.matchAll(CARD)].flatMap(({ 0: card, index: cardStart }) => {
    const properties = [...card.matchAll(PROPERTY)];
    const plain = properties.filter(([property]) => !/^[^:]*QUOTED-PRINTABLE/i.test(property));
    const unfolded = plain.map(([property]) => property.replace(/\r?\n[ \t]/g, '').replace(/\\([,;])/g, '$1'));
    return properties.map(({ 0: property, index }) => ({
      start: cardStart + index,
      end: cardStart + index + property.length,
      name: nameOnCard(property, unfolded),
    }));
  });
}

function holderOf(card: string[]): string | undefined {
  const values = new Map<string, string>();
  for (const property of card.toReversed()) {
    const [, name, value] = NAMING.exec(property) ?? [];
    if (name) values.set(name.toUpperCase(), value!);
  }
  const [family, given, middle] = values.get('N')?.split(';') ?? [];
  return (
    asName(values.get('FN')) ?? asName([given, middle, family].join(' ')) ?? asName(values.get('ORG')?.split(';')[0])
  );
}

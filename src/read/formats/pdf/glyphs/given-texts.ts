import { decodeText } from '../../../decode-text.js';
import { operandsIn, stepsOn, type Step } from '../content.js';
import type { RawObjects } from '../objects.js';
import { GIVEN_TEXT } from '../streams.js';
import { parseValue } from '../syntax.js';
import { LAYER_TAG } from './drawn-glyphs.js';

export const SEVEN_DIGITS = /^(?:\D*\d){7}/;

/** For each stretch of marked content on a page, the text that the file says it shows. pdf.js passes over that. */
export function givenTextsOn(pageId: string, objects: RawObjects): (string | undefined)[] {
  const marks = (stepsOn(pageId, objects) ?? []).filter(({ operator }) => operator === 'BDC');
  return marks.filter(({ lead }) => operandsIn(lead, 2)[0] !== `/${LAYER_TAG}`).map((mark) => textOf(mark, objects));
}

/** The given texts with a long figure that a page's text lacks: they stand for outlines, or for a picture. */
export function figuresBeyond(pageText: string, givenTexts: (string | undefined)[]): string[] {
  const figures = givenTexts.filter((text) => text !== undefined).filter((text) => SEVEN_DIGITS.test(text));
  const digits = figures.length > 0 ? pageText.replace(/\D/g, '') : '';
  return figures.filter((text) => !digits.includes(text.replace(/\D/g, '')));
}

/** A mark's properties stand before it, or in the page's resources under a name. */
function textOf({ lead, resources }: Step, objects: RawObjects): string | undefined {
  const key = lead.lastIndexOf(GIVEN_TEXT);
  const [name = ''] = operandsIn(lead, 1);
  const named = (): unknown => objects.get(objects.get(objects.get(resources, '/Properties'), name), GIVEN_TEXT);
  const value = key >= 0 ? parseValue(lead.slice(key + GIVEN_TEXT.length)) : !lead.trimEnd().endsWith('>>') && named();
  return Buffer.isBuffer(value) ? decodeText(value, 'charset=windows-1252') : undefined;
}

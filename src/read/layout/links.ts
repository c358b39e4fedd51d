import { unescape } from 'node:querystring';
import type { Location } from '../passage.js';
import type { Scope } from '../scope.js';

const CALLING_SCHEME = /^(?:tel|sms|mms|fax|callto|sips?|facetime(?:-audio)?|whatsapp|viber|skype):/i;
const CHAT_ADDRESS = /^(?:https?:)?(?:\/\/)?(?:www\.)?(?:wa\.me|(?:api|web)\.whatsapp\.com)\//i;
const HYPERLINK_FIELD = /^\s*HYPERLINK[\s(]+(?:"([^"]*)"|(\S+))/i;

/** Whether a link places a call or a message. The digits in other links are ids, and only noise. */
export function isCallingLink(target: string): boolean {
  return CALLING_SCHEME.test(target) || CHAT_ADDRESS.test(target);
}

export function emitLink(scope: Pick<Scope, 'onPassage'>, target: string | undefined, location: Location): void {
  const text = target?.trim();
  if (text && isCallingLink(text)) scope.onPassage({ text: unescape(text), location: { ...location, part: 'link' } });
}

/** The target in a word processor's HYPERLINK field or a spreadsheet's HYPERLINK formula. */
export function hyperlinkTarget(instruction: string): string | undefined {
  const match = HYPERLINK_FIELD.exec(instruction);
  return match?.[1] ?? match?.[2];
}

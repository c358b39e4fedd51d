import PostalMime from 'postal-mime';
import { SiftError } from '../../../errors.js';
import { asBuffer } from '../../bytes.js';
import type { File, Scope } from '../../scope.js';
import { readAttached, readBodies, readHeaders } from './message.js';

const ENCRYPTED = /^(?:multipart\/encrypted|application\/(?:x-)?pkcs7-mime.*enveloped-data)/i;

export async function read({ bytes }: Pick<File, 'bytes'>, scope: Scope): Promise<void> {
  // Forwarded messages come as attachments, so that they count towards the nesting limit.
  const email = await PostalMime.parse(bytes, { forceRfc822Attachments: true });
  if (email.headers.some(({ key, value }) => key === 'content-type' && ENCRYPTED.test(value))) {
    throw new SiftError('password_protected', 'The message is encrypted. Decrypt it and resend it.');
  }
  const people = [email.from, ...(email.to ?? []), ...(email.cc ?? [])];
  readHeaders([email.subject, ...people.map((person) => person?.name)], scope);
  await readBodies(email, scope);
  for (const [index, { filename, mimeType, disposition, related, content }] of email.attachments.entries()) {
    const attachment = {
      name: filename ?? `attachment ${index + 1}`,
      bytes: content instanceof Uint8Array ? asBuffer(content) : Buffer.from(content as ArrayBuffer),
      contentType: mimeType,
      isInline: related === true || disposition !== 'attachment',
    };
    // A saved web page (MHTML) brings its style sheets, scripts and fonts along.
    if (!/css|javascript|font/.test(mimeType)) await readAttached(attachment, scope);
  }
}

import { SiftError } from '../errors.js';
import { blame } from '../faults.js';

const DAMAGE = 'is damaged or cut off. Save it again and resend it.';

export function damaged(subject: string): SiftError {
  return new SiftError('damaged_file', `${subject} ${DAMAGE}`);
}

export function passwordProtected(subject: string): SiftError {
  return new SiftError('password_protected', `${subject} is password-protected. Remove the password and resend it.`);
}

/** For what is within every setting, yet would not fit in a worker's memory. */
export function tooLargeToRead(fault: string): SiftError {
  return new SiftError('too_large', `${fault}, which is too much to read at once. Split it, or send less of it.`);
}

/** Whatever was thrown while `subject` was parsed, as damage or as a fault of ours. */
export function asSiftError(error: unknown, subject: string): SiftError {
  return blame(error, `${subject} ${DAMAGE}`);
}

/** Whether a nested part's failure is the part's own, so that the rest is still worth reading. */
export function isSkippable({ code }: SiftError): boolean {
  return ['damaged_file', 'password_protected', 'unsupported_type', 'empty_file'].includes(code);
}

import { SiftError } from '../errors.js';

export function damaged(subject: string, cause?: unknown): SiftError {
  return new SiftError('damaged_file', `${subject} is damaged or cut off. Save it again and resend it.`, { cause });
}

export function passwordProtected(subject: string): SiftError {
  return new SiftError('password_protected', `${subject} is password-protected. Remove the password and resend it.`);
}

/** For what is within every setting, yet would not fit in a worker's memory. */
export function tooLargeToRead(fault: string): SiftError {
  return new SiftError('too_large', `${fault}, which is too much to read at once. Split it, or send less of it.`);
}

/** Libraries throw what they like at bad bytes; whatever is not ours already means damage. */
export function asSiftError(error: unknown, subject: string): SiftError {
  return error instanceof SiftError ? error : damaged(subject, error);
}

/** Whether a nested part's failure is the part's own, so that the rest is still worth reading. */
export function isSkippable({ code }: SiftError): boolean {
  return ['damaged_file', 'password_protected', 'unsupported_type', 'empty_file'].includes(code);
}

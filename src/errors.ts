export type ErrorCode =
  | 'bad_request'
  | 'invalid_option'
  | 'missing_input'
  | 'unauthorized'
  | 'address_refused'
  | 'not_found'
  | 'method_not_allowed'
  | 'upload_timeout'
  | 'too_large'
  | 'unsupported_type'
  | 'empty_file'
  | 'damaged_file'
  | 'password_protected'
  | 'reader_crashed'
  | 'rate_limited'
  | 'download_failed'
  | 'queue_full'
  | 'deadline_exceeded'
  | 'internal_error';

/** A failure whose message is fit to show to the user: it names the cause and the remedy. */
export class SiftError extends Error {
  override readonly name = 'SiftError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** An error's class and call stack without its message, which may quote what a user sent. */
export function stackFramesOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const frames = (error.stack ?? '').replace(error.message, '').split('\n');
  return [error.name, ...frames.filter((line) => /^\s+at /.test(line))].join('\n');
}

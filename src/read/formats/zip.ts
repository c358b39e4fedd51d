import { SiftError } from '../../errors.js';
import { Archive } from '../containers/archive.js';
import type { File, Scope } from '../scope.js';

const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\._|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

export async function read({ bytes }: File, scope: Scope): Promise<void> {
  const archive = await Archive.open(bytes, scope.budget);
  const files = archive.files().filter(({ name }) => !SYSTEM_FILE.test(name));
  if (files.length === 0) throw new SiftError('empty_file', 'The zip file is empty. Check it and resend it.');
  const failures: Error[] = [];
  for (const { name, read } of files) {
    const failure = await scope.readAttachment(name, async () => ({ bytes: await read() }));
    if (failure) failures.push(failure);
  }
  // With nothing read, an empty answer would say that there is nothing to find.
  if (failures[0] && failures.length === files.length) throw failures[0];
}

import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { SYSTEM_FILE } from '../read/formats/archives/members.js';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder. Name the files in it.',
  EACCES: 'You may not read it.',
  EPERM: 'You may not read it.',
  EBUSY: 'Another program has it locked. Close it there.',
};
/** Version control's own folders, and the locks that Office and LibreOffice keep beside an open file. */
const LITTER = /^(?:\.git|\.hg|\.svn|__MACOSX|~\$.*|\.~lock\..*#)$/;

/** `-` is standard input. A failure's message names the path. */
export async function loadFile(path: string): Promise<{ name: string; bytes: Buffer }> {
  try {
    return path === '-'
      ? { name: 'stdin', bytes: await buffer(process.stdin) }
      : { name: path, bytes: await readFile(path) };
  } catch (error) {
    throw new Error(describeFailure(path, error), { cause: error });
  }
}

/** The paths, with each folder replaced by all the files under it, in an order that is the same on every machine. */
export async function listFiles(paths: string[], onFailure: (message: string) => void): Promise<string[]> {
  const files: string[] = [];
  const entered = new Set<string>();
  const visit = async (path: string, isNamed: boolean): Promise<void> => {
    try {
      const found = await stat(path);
      if (found.isDirectory()) await enter(path);
      // A pipe that nobody writes to would be waited on for ever.
      else if (isNamed || found.isFile()) files.push(path);
    } catch (error) {
      onFailure(describeFailure(path, error));
    }
  };
  const enter = async (folder: string): Promise<void> => {
    // A link may lead back up.
    if (entered.size === entered.add(await realpath(folder)).size) return;
    const entries = (await readdir(folder)).filter(isWanted);
    for (const name of entries.sort()) await visit(join(folder, name), false);
  };
  for (const path of paths) {
    if (path === '-') files.push(path);
    else await visit(path, true);
  }
  return files;
}

function isWanted(name: string): boolean {
  return !LITTER.test(name) && !SYSTEM_FILE.test(name);
}

function describeFailure(path: string, error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return `${path}: ${REASONS[code] ?? message}`;
}

import { damaged } from '../refusals.js';
import { readSectors, SectorChains } from './sector-chains.js';

/** Offsets in the header and in a directory entry ([MS-CFB] 2.2 and 2.6). */
const HEADER = { directory: 48, miniTable: 60 };
const ENTRY = { bytes: 128, nameLength: 64, type: 66, left: 68, right: 72, child: 76, start: 116, size: 120 };
const STREAM_TYPE = 2;
const MINI_SECTOR_BYTES = 64;
const MINI_STREAM_CUTOFF_BYTES = 4096;

export interface CompoundFile {
  /** Whether there is such a stream, or such a folder with something in it. */
  has: (name: string) => boolean;
  read: (stream: string) => Buffer | undefined;
}

/**
 * Opens the container of doc, xls and msg, and checks all of it. The libraries that read those formats
 * trust it: they circle for ever in a looped chain, and take a cut-off stream for a whole one.
 */
export function openCompoundFile(bytes: Buffer): CompoundFile {
  const topLevel = walkDirectory(bytes);
  return {
    has: (name) => topLevel.has(name.toLowerCase()),
    read(name) {
      const sectors = topLevel.get(name.toLowerCase());
      return sectors && Buffer.concat(sectors);
    },
  };
}

/** The sectors of each top-level entry, by its name in lower case. */
function walkDirectory(bytes: Buffer): Map<string, Buffer[]> {
  const chains = readSectors(bytes);
  const directory = Buffer.concat(chains.follow(bytes.readInt32LE(HEADER.directory)));
  const miniChains = new SectorChains(
    Buffer.concat(chains.follow(directory.readInt32LE(ENTRY.start), directory.readUInt32LE(ENTRY.size))),
    Buffer.concat(chains.follow(bytes.readInt32LE(HEADER.miniTable))),
    MINI_SECTOR_BYTES,
  );
  const topLevel = new Map<string, Buffer[]>();
  const seen = new Set([0]);
  const queue = [{ id: directory.readInt32LE(ENTRY.child), isTopLevel: true }];
  for (const { id, isTopLevel } of queue) {
    if (id === -1) continue;
    if (id < 0 || seen.has(id)) throw damaged('The file');
    seen.add(id);
    const entry = directory.subarray(id * ENTRY.bytes, (id + 1) * ENTRY.bytes);
    const child = entry.readInt32LE(ENTRY.child);
    queue.push(
      { id: entry.readInt32LE(ENTRY.left), isTopLevel },
      { id: entry.readInt32LE(ENTRY.right), isTopLevel },
      { id: child, isTopLevel: false },
    );
    const isStream = entry[ENTRY.type] === STREAM_TYPE;
    const size = isStream ? entry.readUInt32LE(ENTRY.size) : 0;
    const sectors = (size < MINI_STREAM_CUTOFF_BYTES ? miniChains : chains).follow(
      entry.readInt32LE(ENTRY.start),
      size,
    );
    const name = entry.toString('utf16le', 0, entry.readUInt16LE(ENTRY.nameLength) - 2);
    if (isTopLevel && (isStream || child !== -1)) topLevel.set(name.toLowerCase(), sectors);
  }
  if (directory.readInt32LE(ENTRY.left) !== -1 || directory.readInt32LE(ENTRY.right) !== -1) throw damaged('The file');
  return topLevel;
}

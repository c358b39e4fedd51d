import { partsOfKind, relationshipsOf } from '../../containers/office-package.js';
import { parseXmlPart, prefixed } from '../../containers/xml-part.js';
import type { File, Scope } from '../../scope.js';
import { readDrawing, readEmbedded } from '../drawing.js';
import { openOfficeFile, unseenParts, type OfficeFile } from '../office-file.js';
import { readSharedStrings } from './shared-strings.js';
import { SheetHandler, type Workbook } from './sheet-handler.js';

/** Streams each sheet, where a spreadsheet library would hold every cell in memory. */
export async function read({ bytes }: File, scope: Scope): Promise<void> {
  const file = await openOfficeFile(bytes, scope);
  const workbook: Workbook = {
    sharedString: await readSharedStrings(file.archive, usualPart(file, 'sharedStrings')),
    formats: await readFormats(file),
  };
  const sheets = await sheetNames(file);
  let done = 0;
  for (const [path, sheet] of sheets) {
    await scope.onProgress(++done, sheets.size);
    const relationships = await relationshipsOf(file.archive, path);
    await parseXmlPart(file.archive, path, new SheetHandler(scope, workbook, sheet, relationships));
    // Excel repeats each threaded comment as a plain one.
    for (const part of unseenParts(file, relationships, 'comments')) {
      await readDrawing(file, part, { sheet, part: 'comment' });
    }
    for (const part of unseenParts(file, relationships, 'drawing')) {
      await readDrawing(file, part, { sheet, part: 'drawing' });
    }
    await readEmbedded(file, relationships, { sheet });
  }
}

function usualPart({ archive, relationships }: OfficeFile, kind: string): string | undefined {
  return [...partsOfKind(relationships, kind), `xl/${kind}.xml`].find((path) => archive.has(path));
}

/** By their paths, in the order of their tabs. */
async function sheetNames({ archive, mainPart, relationships }: OfficeFile): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  await parseXmlPart(archive, mainPart, {
    open(name, attributes) {
      if (name !== 'sheet') return;
      const path = relationships.get(prefixed(attributes, 'id'))?.target ?? `xl/worksheets/sheet${names.size + 1}.xml`;
      names.set(path, attributes.name ?? '');
    },
  });
  return names;
}

/** For each cell style, its number format: a pattern, or the id of a built-in one. */
async function readFormats(file: OfficeFile): Promise<Workbook['formats']> {
  const path = usualPart(file, 'styles');
  if (path === undefined) return [];
  const patterns = new Map<number, string | undefined>();
  const ids: number[] = [];
  await parseXmlPart(file.archive, path, {
    skip: new Set(['cellStyleXfs', 'dxfs']),
    open(name, { numFmtId = '0', formatCode }) {
      if (name === 'numFmt') patterns.set(Number(numFmtId), formatCode);
      else if (name === 'xf') ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => patterns.get(id) ?? id);
}

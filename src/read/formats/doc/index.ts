import { openCompoundFile } from '../../containers/compound-file.js';
import { unsupported } from '../../file-types.js';
import { Flow } from '../../layout/flow.js';
import { emitLink } from '../../layout/links.js';
import { damaged, passwordProtected } from '../../refusals.js';
import type { File, Scope } from '../../scope.js';
import { offerOfficeArt } from '../office-art.js';
import { extract } from './extractor.js';

/** In the header of the WordDocument stream ([MS-DOC] 2.5.2). */
const FLAGS_OFFSET = 10;
const ENCRYPTED_FLAG = 0x100;
const VERSION_OFFSET = 2;
const WORD_97_VERSION = 0xc0;

export async function read({ bytes }: File, scope: Scope): Promise<void> {
  const streams = openCompoundFile(bytes);
  const main = streams.read('WordDocument');
  if (!main) throw damaged('The Word file');
  if (main.readUInt16LE(FLAGS_OFFSET) & ENCRYPTED_FLAG) throw passwordProtected('The Word file');
  if (main.readUInt16LE(VERSION_OFFSET) < WORD_97_VERSION) throw unsupported('doc from Word 95 or earlier');
  const { document, links } = await extract(bytes);
  const parts = {
    header: document.getHeaders({ includeFooters: false }),
    body: `${document.getBody()}\n${document.getTextboxes()}`,
    footer: document.getFooters(),
    footnote: document.getFootnotes(),
    endnote: document.getEndnotes(),
    comment: document.getAnnotations(),
  };
  for (const [part, text] of Object.entries(parts)) writeLines(text, new Flow(scope, { part }));
  for (const target of links) emitLink(scope, target, {});
  for (const stream of [streams.read('Data'), main]) if (stream) await offerOfficeArt(stream, scope);
  if (streams.has('ObjectPool')) scope.onWarning('Objects embedded in the Word file were not read. Save it as docx.');
}

/** word-extractor ends each cell with a tab, and each row or paragraph with a line end. */
function writeLines(text: string, flow: Flow): void {
  let isInTable = false;
  for (const line of text.replaceAll('\x1E', '-').split('\n')) {
    const isRow = line.endsWith('\t');
    if (isRow && !isInTable) flow.startTable();
    if (!isRow && isInTable) flow.endTable();
    isInTable = isRow;
    for (const cell of isRow ? line.split('\t') : [line]) {
      flow.startCell();
      flow.write(cell);
      flow.endCell();
    }
    flow.endRow();
  }
  flow.end();
}

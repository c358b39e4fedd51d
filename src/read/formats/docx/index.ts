import { relationshipsOf } from '../../containers/office-package.js';
import { parseXmlPart } from '../../containers/xml-part.js';
import { Flow } from '../../layout/flow.js';
import type { File, Scope } from '../../scope.js';
import { readEmbedded } from '../drawing.js';
import { openOfficeFile, readParts, type OfficeFile } from '../office-file.js';
import { BodyWriter } from './body-writer.js';
import { Slimmer } from './slimmer.js';

/** The parts that follow the body, by the kind of their relationship. */
const LATER_PARTS = { footer: 'footer', footnotes: 'footnote', endnotes: 'endnote', comments: 'comment' };

export async function read({ bytes }: File, scope: Scope): Promise<void> {
  const file = await openOfficeFile(bytes, scope);
  await readParts(file, file.relationships, 'header', (path) => readPart(file, path, 'header'));
  await readPart(file, file.mainPart, 'body');
  for (const [kind, part] of Object.entries(LATER_PARTS)) {
    await readParts(file, file.relationships, kind, (path) => readPart(file, path, part));
  }
}

/** mammoth reads only bodies, and whole ones; so each part is given to it as a series of short bodies. */
async function readPart(file: OfficeFile, path: string, part: string): Promise<void> {
  const relationships = await relationshipsOf(file.archive, path);
  const flow = new Flow(file.scope, { part });
  const writer = new BodyWriter(flow);
  const slimmer = new Slimmer(relationships, (body) => writer.write(body));
  await parseXmlPart(file.archive, path, slimmer);
  await slimmer.end();
  flow.end();
  for (const id of slimmer.hiddenPictureIds()) relationships.delete(id);
  await readEmbedded(file, relationships, { part });
}

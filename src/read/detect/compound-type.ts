import { openCompoundFile } from '../containers/compound-file.js';
import { unsupported, type FileType } from '../file-types.js';
import { passwordProtected } from '../refusals.js';

/** Word, Excel and Outlook share one container; its top-level streams tell them apart. */
export function compoundTypeOf(bytes: Buffer): FileType {
  const streams = openCompoundFile(bytes);
  if (streams.has('EncryptedPackage')) throw passwordProtected('The Office file');
  if (streams.has('WordDocument')) return 'doc';
  if (streams.has('Workbook') || streams.has('Book')) return 'xls';
  if (streams.has('__properties_version1.0')) return 'msg';
  throw unsupported(streams.has('PowerPoint Document') ? 'ppt' : 'OLE compound file');
}

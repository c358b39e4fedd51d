import type { PDFPageProxy } from 'pdfjs-dist';
import { emitLink } from '../../layout/links.js';
import type { Scope } from '../../scope.js';
import { withUnixLineEnds } from '../txt.js';

export interface AttachedFile {
  filename: string;
  content: Uint8Array | null;
}

/** The fields of pdf.js's annotation data that hold something to read. */
interface Annotation {
  subtype: string;
  url?: string;
  unsafeUrl?: string;
  fieldType?: string;
  fieldName?: string;
  alternativeText?: string;
  fieldValue?: string | string[] | null;
  contentsObj?: { str: string };
  file?: AttachedFile;
}

/** Reads a page's links, form values, comments and pinned files. */
export async function readAnnotations(proxy: PDFPageProxy, scope: Scope): Promise<void> {
  const page = proxy.pageNumber;
  for (const annotation of (await proxy.getAnnotations()) as Annotation[]) {
    const { subtype, fieldType, fieldValue, contentsObj, file } = annotation;
    emitLink(scope, annotation.unsafeUrl ?? annotation.url, { page });
    if (fieldValue && (fieldType === 'Tx' || fieldType === 'Ch')) {
      const text = withUnixLineEnds([fieldValue].flat().join('\t'));
      // A full name is a path, such as `form1[0].page1[0].phone[0]`.
      const heading =
        annotation.alternativeText || annotation.fieldName?.split('.').findLast((name) => /\D/.test(name));
      scope.onPassage({ text, heading, location: { page, part: 'field' } });
    } else if (contentsObj?.str && subtype !== 'Popup' && subtype !== 'Link') {
      scope.onPassage({ text: withUnixLineEnds(contentsObj.str), location: { page, part: 'comment' } });
    }
    if (file) await readAttachedFile(file, scope);
  }
}

export async function readAttachedFile({ filename, content }: AttachedFile, scope: Scope): Promise<void> {
  if (!content) return scope.onWarning(`"${filename}" was skipped. The PDF refers to it, but does not hold it.`);
  await scope.readAttachment(filename, () => ({ bytes: content }));
}

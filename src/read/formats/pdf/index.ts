import type { PDFPageProxy } from 'pdfjs-dist';
import { limitError } from '../../../settings/limits.js';
import { asSiftError, damaged, isSkippable } from '../../refusals.js';
import type { File, Scope } from '../../scope.js';
import { readAnnotations, readAttachedFile, type AttachedFile } from './annotations.js';
import { openPdf, type OpenPdf } from './open.js';
import { pageText } from './page-text.js';
import { PdfPictures } from './pictures/index.js';
import { StoredImages } from './pictures/stored-images.js';
import { checkStreams, findStreams, isCutOff } from './streams.js';
import { isLegible, textLayerOf } from './text-layer.js';

export async function read({ bytes }: File, scope: Scope): Promise<void> {
  const { limits } = scope.budget;
  if (isCutOff(bytes)) throw damaged('The PDF');
  const streams = findStreams(bytes);
  if (!checkStreams(streams, scope.budget) && !bytes.includes('/Encrypt')) {
    scope.onWarning('Parts of the PDF are damaged, so some of its text may be missing or wrong.');
  }
  const images = new StoredImages(bytes, streams);
  const pictures = new PdfPictures(images, scope);
  const pdf = await openPdf(images.withStandIns());
  try {
    if (pdf.document.numPages > limits.pdfPages) throw limitError('pdfPages', limits, 'The PDF');
    await readPages(pdf, pictures, scope);
    await readDocumentParts(pdf, scope);
  } finally {
    await pdf.parser.destroy();
  }
  await pictures.offer();
}

async function readPages(pdf: OpenPdf, pictures: PdfPictures, scope: Scope): Promise<void> {
  const pages = pdf.document.numPages;
  let unreadable = 0;
  for (let page = 1; page <= pages; page++) {
    await scope.onProgress(page, pages);
    try {
      await readPage(await pdf.document.getPage(page), pictures, scope);
    } catch (error) {
      const failure = asSiftError(error, 'The PDF');
      if (!isSkippable(failure)) throw failure;
      unreadable++;
      scope.onWarning(`Page ${page} is damaged, and was not read in full.`, failure);
    }
  }
  if (unreadable === pages) throw damaged('The PDF');
}

async function readPage(proxy: PDFPageProxy, pictures: PdfPictures, scope: Scope): Promise<void> {
  const page = proxy.pageNumber;
  const text = await pageText(proxy);
  const textLayer = textLayerOf(text);
  if (isLegible(textLayer)) scope.onPassage({ text, location: { page } });
  await readAnnotations(proxy, scope);
  await pictures.visit(proxy, textLayer);
  proxy.cleanup();
}

async function readDocumentParts({ parser, document }: OpenPdf, scope: Scope): Promise<void> {
  const { info } = (await parser.getInfo()) as { info?: { IsXFAPresent?: boolean; IsAcroFormPresent?: boolean } };
  if (info?.IsXFAPresent && !info.IsAcroFormPresent) {
    scope.onWarning('The PDF is a dynamic XFA form, whose fields were not read. Print it to a new PDF.');
  }
  const attached = (await document.getAttachments()) as Record<string, AttachedFile> | null;
  for (const file of Object.values(attached ?? {})) await readAttachedFile(file, scope);
}

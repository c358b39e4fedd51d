import type { PDFPageProxy } from 'pdfjs-dist';
import { limitError } from '../../../settings/limits.js';
import { asSiftError, damaged, isSkippable } from '../../refusals.js';
import type { File, Scope } from '../../scope.js';
import { readAnnotations, readAttachedFile, type AttachedFile } from './annotations.js';
import { prepareImages, type AwaitedImages } from './images.js';
import { openPdf, type OpenPdf } from './open.js';
import { readPagePictures, textLayerOf } from './page-pictures.js';
import { pageText } from './page-text.js';
import { checkStreams, findStreams, imagesOf, isCutOff } from './streams.js';

export async function read({ bytes }: File, scope: Scope): Promise<void> {
  const { limits } = scope.budget;
  if (isCutOff(bytes)) throw damaged('The PDF');
  const streams = findStreams(bytes);
  if (!checkStreams(streams, scope.budget) && !bytes.includes('/Encrypt')) {
    scope.onWarning('Parts of the PDF are damaged, so some of its text may be missing or wrong.');
  }
  const copy = new Uint8Array(bytes);
  const awaited = await prepareImages(copy, imagesOf(streams), scope);
  const pdf = await openPdf(copy);
  try {
    if (pdf.document.numPages > limits.pdfPages) throw limitError('pdfPages', limits, 'The PDF');
    await readPages(pdf, awaited, scope);
    await readDocumentParts(pdf, scope);
  } finally {
    await pdf.parser.destroy();
  }
}

async function readPages(pdf: OpenPdf, awaited: AwaitedImages, scope: Scope): Promise<void> {
  const pages = pdf.document.numPages;
  let unreadable = 0;
  for (let page = 1; page <= pages; page++) {
    await scope.onProgress(page, pages);
    try {
      await readPage(pdf, await pdf.document.getPage(page), awaited, scope);
    } catch (error) {
      const failure = asSiftError(error, 'The PDF');
      if (!isSkippable(failure)) throw failure;
      unreadable++;
      scope.onWarning(`Page ${page} is damaged, and was not read in full.`, failure);
    }
  }
  if (unreadable === pages) throw damaged('The PDF');
}

async function readPage({ parser }: OpenPdf, proxy: PDFPageProxy, awaited: AwaitedImages, scope: Scope): Promise<void> {
  const page = proxy.pageNumber;
  const text = await pageText(proxy);
  const textLayer = textLayerOf(text);
  const isLegible = textLayer === 'sparse' || textLayer === 'full';
  if (isLegible) scope.onPassage({ text, location: { page } });
  await readAnnotations(proxy, scope);
  if (scope.ocr === 'off') {
    if (!isLegible) scope.onWarning(`Page ${page} has no text to read without OCR, and ocr is off.`);
  } else if (!isLegible || !awaited.isEmpty) await readPagePictures({ parser, proxy, textLayer, awaited }, scope);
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

import type { PDFParse } from 'pdf-parse';
import type { PDFPageProxy } from 'pdfjs-dist';
import type { Pixels } from '../../../ocr/page.js';
import type { Size } from '../../pictures/likelihood.js';
import { recognize } from '../../pictures/recognize.js';
import type { Scope } from '../../scope.js';
import { artworkOf, type Artwork, type PlacedPicture } from './artwork.js';
import { OCR_PIXELS, uprightGrey } from './bitmap.js';
import type { AwaitedImages } from './images.js';

/** A stamp, a page number or a fax header stays under this. */
const MOST_STAMP_CHARACTERS = 300;
const LEAST_SCAN_COVERAGE = 0.5;
/** About a line of text that was turned into outlines. */
const LEAST_WRITING_MARKS = 10;
const MOST_DPI = 300;
const POINTS_AN_INCH = 72;
/** What a font without a Unicode mapping gives for its glyphs. */
const GARBLED = /[^\P{Cc}\t\n]|[\p{Co}\uFFFD]/gu;

export type TextLayer = 'none' | 'garbled' | 'sparse' | 'full';

export function textLayerOf(text: string): TextLayer {
  if (text === '') return 'none';
  if ((text.match(GARBLED)?.length ?? 0) > Math.max(text.length / 10, 8)) return 'garbled';
  return text.length > MOST_STAMP_CHARACTERS ? 'full' : 'sparse';
}

interface Page {
  parser: PDFParse;
  proxy: PDFPageProxy;
  textLayer: TextLayer;
  awaited: AwaitedImages;
}

/** Reads the page by OCR if it is a scan; else offers its pictures. */
export async function readPagePictures({ parser, proxy, textLayer, awaited }: Page, scope: Scope): Promise<void> {
  const location = { page: proxy.pageNumber };
  const artwork = await artworkOf(proxy);
  const pictures = artwork.pictures.filter(({ bitmap }) => {
    if (!bitmap) scope.pictures.countUnreadable();
    return bitmap && scope.pictures.isNew(bitmap.data);
  });
  for (const { bitmap } of pictures) if (bitmap) awaited.tickOff(bitmap);
  const isCovered = pictures.reduce((sum, { coverage }) => sum + coverage, 0) >= LEAST_SCAN_COVERAGE;
  if (isCovered && artwork.hasHiddenText && textLayer === 'full' && scope.ocr === 'auto') return;
  if (isScan(artwork, textLayer, isCovered)) {
    const image = soleScan(artwork, textLayer) ?? (await render(parser, proxy));
    pictures.length = artwork.pictures.length = 0;
    proxy.cleanup();
    return recognize(image, scope, () => location);
  }
  for (const { bitmap, matrix } of pictures) {
    if (bitmap) await scope.pictures.offer(shownSize(bitmap, matrix), () => uprightGrey(bitmap, matrix), location);
  }
}

function isScan({ pictures, marks }: Artwork, textLayer: TextLayer, isCovered: boolean): boolean {
  if (textLayer === 'none') return marks >= LEAST_WRITING_MARKS || pictures.some(({ bitmap }) => bitmap);
  return textLayer === 'garbled' || (textLayer === 'sparse' && isCovered);
}

/** A page that is one picture needs no canvas, and a stamp on it is not read a second time. */
function soleScan({ pictures: [picture], marks }: Artwork, textLayer: TextLayer): Pixels | undefined {
  const isAlone = marks === 1 && textLayer !== 'garbled';
  return isAlone && picture?.bitmap ? uprightGrey(picture.bitmap, picture.matrix) : undefined;
}

async function render(parser: PDFParse, proxy: PDFPageProxy): Promise<Uint8Array> {
  const { width, height } = proxy.getViewport({ scale: 1 });
  const scale = Math.min(Math.sqrt(OCR_PIXELS / (width * height)), MOST_DPI / POINTS_AN_INCH);
  const { pages } = await parser.getScreenshot({ partial: [proxy.pageNumber], scale, imageDataUrl: false });
  return pages[0]?.data ?? new Uint8Array();
}

function shownSize({ width, height }: Size, [a = 1, b = 0]: PlacedPicture['matrix']): Size {
  return Math.abs(b) > Math.abs(a) ? { width: height, height: width } : { width, height };
}

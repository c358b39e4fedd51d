import { createHash } from 'node:crypto';
import { SiftError } from '../../../errors.js';
import { limitError } from '../../../settings/limits.js';
import { asBuffer } from '../../bytes.js';
import { isIcon, type Size } from '../../pictures/likelihood.js';
import type { Scope } from '../../scope.js';
import { shrinkJpegs } from './shrink-jpegs.js';
import type { RawImage } from './streams.js';

/** pdf.js needs about 8 bytes for each pixel of a grey or colour picture. */
const MOST_DECODED_MEGAPIXELS = 20;
const BLACK_AND_WHITE = /\/BitsPerComponent\s+1\b|\/ImageMask\s+true|\/(?:CCITTFax|JBIG2)Decode/;

/** The file's images that no page has shown yet. Once there are none, pages with text need no second pass. */
export class AwaitedImages {
  private readonly sizes: string[];

  constructor(images: Size[]) {
    this.sizes = images.map(sizeKey);
  }

  get isEmpty(): boolean {
    return this.sizes.length === 0;
  }

  tickOff(image: Size): void {
    const index = this.sizes.indexOf(sizeKey(image));
    if (index >= 0) this.sizes.splice(index, 1);
  }
}

/** Checks the images against the limits, and shrinks the large ones in `copy`, before pdf.js decodes any. */
export async function prepareImages(copy: Uint8Array, all: RawImage[], scope: Scope): Promise<AwaitedImages> {
  const { limits } = scope.budget;
  const legible = all.filter((image) => !isIcon(image));
  if (scope.ocr === 'off') {
    scope.pictures.passOver(distinct(legible).length);
    return new AwaitedImages([]);
  }
  if (all.some((image) => pixelsOf(image) > limits.imagePixels)) {
    throw limitError('imagePixels', limits, 'A picture in the PDF');
  }
  const images = await shrinkJpegs(asBuffer(copy), legible);
  if (
    images.some((image) => pixelsOf(image) > MOST_DECODED_MEGAPIXELS * 1e6 && !BLACK_AND_WHITE.test(image.dictionary))
  ) {
    throw new SiftError(
      'too_large',
      `The PDF has a picture of over ${MOST_DECODED_MEGAPIXELS} megapixels, which is too much to decode. ` +
        'Scan it at 300 dpi, or set ocr=off.',
    );
  }
  return new AwaitedImages(distinct(images));
}

function distinct(images: RawImage[]): RawImage[] {
  return [...new Map(images.map((image) => [createHash('sha1').update(image.data).digest('base64'), image])).values()];
}

function pixelsOf({ width, height }: Size): number {
  return width * height;
}

function sizeKey({ width, height }: Size): string {
  return `${width}×${height}`;
}

import { OCR_PIXELS } from './bitmap.js';
import type { RawImage } from './streams.js';

const JPEG_QUALITY = 88;
const CMYK_CHANNELS = 4;
/** Entries that change what the samples mean, or whether they show. */
const SPECIAL_ENTRY = /\/(?:Decode\s*\[\s*1|Mask|OC|Separation|Indexed)\b/;
const SOFT_MASK = /\/SMask\s+\d+\s+\d+\s+R/;

/**
 * Overwrites each large JPEG in `pdf`, a copy of the file, with a grey one of the size that OCR needs, and answers
 * with the images as they now are. pdf.js decodes in JavaScript and at full size: 300 MB for a photo of a page.
 */
export async function shrinkJpegs(pdf: Buffer, images: RawImage[]): Promise<RawImage[]> {
  const result: RawImage[] = [];
  for (const image of images) {
    const isPlainJpeg = image.data[0] === 0xff && image.data[1] === 0xd8 && !SPECIAL_ENTRY.test(image.dictionary);
    const isWorthIt = isPlainJpeg && image.id !== '' && image.width * image.height > OCR_PIXELS;
    // What sharp cannot read is left for pdf.js to try.
    result.push(isWorthIt ? await shrink(pdf, image).catch(() => image) : image);
  }
  return result;
}

async function shrink(pdf: Buffer, image: RawImage): Promise<RawImage> {
  const { default: sharp } = await import('sharp');
  const jpeg = sharp(image.data, { limitInputPixels: image.width * image.height });
  if ((await jpeg.metadata()).channels === CMYK_CHANNELS) return image;
  const scale = Math.sqrt(OCR_PIXELS / (image.width * image.height));
  const [width, height] = [Math.floor(image.width * scale), Math.floor(image.height * scale)];
  const data = await jpeg
    .resize(width, height, { fit: 'fill' })
    .toColourspace('b-w')
    .jpeg({ quality: JPEG_QUALITY })
    .toBuffer();
  const head =
    ` obj<</Subtype/Image/Width ${width}/Height ${height}/BitsPerComponent 8/ColorSpace/DeviceGray` +
    `${SOFT_MASK.exec(image.dictionary)?.[0] ?? ''}/Filter/DCTDecode`;
  const opening = `${head}/Length ${data.length}>>stream\n`;
  const object = Buffer.concat([Buffer.from(opening), data, Buffer.from('\nendstream')]);
  const room = pdf.subarray(image.start, image.end);
  if (object.length > room.length) return image;
  // Every other object keeps its offset, so the file's cross-reference table stays true.
  object.copy(room.fill(' '));
  return { ...image, width, height };
}

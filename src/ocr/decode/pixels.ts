import sharp from 'sharp';
import type { Pixels } from '../page.js';
import { resize, type Raster } from '../raster.js';
import { workingSize, type Picture } from './picture.js';
import { toGrey } from './to-grey.js';

export function pixelsPicture(pixels: Pixels): Picture {
  return { size: pixels, decodingBytes: 0, decode: () => pixelsToGrey(pixels) };
}

export async function pixelsToGrey({ data, ...raw }: Pixels): Promise<Raster> {
  if (raw.channels === 1) return resize({ data, width: raw.width, height: raw.height }, workingSize(raw));
  const hasAlpha = raw.channels === 4 && !isOpaque(data);
  const image = sharp(data, { raw, limitInputPixels: false });
  return toGrey(hasAlpha ? image : image.removeAlpha(), workingSize(raw), hasAlpha);
}

function isOpaque(rgba: Uint8Array): boolean {
  for (let i = 3; i < rgba.length; i += 4) if (rgba[i] !== 255) return false;
  return true;
}

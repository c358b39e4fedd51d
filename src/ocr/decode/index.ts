import type { Pixels } from '../page.js';
import { bmpPicture, isBmp } from './bmp.js';
import type { Picture, PictureFile } from './picture.js';
import { pixelsPicture } from './pixels.js';
import { openWithSharp } from './sharp-formats.js';

export async function openPictureFile(image: Uint8Array | Pixels): Promise<PictureFile> {
  if (!(image instanceof Uint8Array)) return onePage(pixelsPicture(image));
  const file = Buffer.from(image.buffer, image.byteOffset, image.length);
  return isBmp(file) ? onePage(bmpPicture(file)) : openWithSharp(file);
}

function onePage(picture: Picture): PictureFile {
  return { pageCount: 1, picture: () => Promise.resolve(picture) };
}

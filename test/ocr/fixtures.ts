import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { DEFAULT_LIMITS } from '../../src/settings/limits.js';
import type { EngineName } from '../../src/ocr/choose-engine.js';
import { openImage } from '../../src/ocr/index.js';
import type { Pixels } from '../../src/ocr/page.js';

export const CONTACT_NUMBERS = ['4165550123', '6475550198'];

export const fixture = (name: string) => readFileSync(new URL(`../fixtures/images/${name}`, import.meta.url));

/** 360 × 120 pixels: a name, then a line for each of CONTACT_NUMBERS. */
export const contact = () => sharp(fixture('contact.png')).removeAlpha().toColourspace('srgb');

/** The contact card in every format, and in each of a format's variants that takes a different path. */
export const FORMATS: Record<string, () => Buffer | Promise<Buffer>> = {
  PNG: () => fixture('contact.png'),
  '16-bit PNG': () => contact().toColourspace('rgb16').png().toBuffer(),
  JPEG: () => contact().jpeg().toBuffer(),
  'progressive CMYK JPEG': () => contact().toColourspace('cmyk').jpeg({ progressive: true }).toBuffer(),
  WebP: () => contact().webp().toBuffer(),
  GIF: () => contact().gif().toBuffer(),
  AVIF: () => contact().avif({ effort: 0 }).toBuffer(),
  TIFF: () => contact().tiff({ compression: 'lzw' }).toBuffer(),
  BMP: () => fixture('contact.bmp'),
  HEIC: () => fixture('contact.heic'),
  '10-bit HEIC': () => fixture('ten-bit.heic'),
  'tiled and turned HEIC': () => fixture('tiled-turned.heic'),
};

export async function recognize(image: Uint8Array | Pixels, engine: EngineName, index = 0, limits = DEFAULT_LIMITS) {
  return (await openImage(image, { engine, limits })).recognize(index);
}

export const failureOf = (work: Promise<unknown>) =>
  work.then(
    () => undefined,
    (error) => error,
  );

import sharp, { type Sharp } from 'sharp';
import type { Box } from './page.js';

// Each image is read once, so libvips's cache would only hold memory; so would its per-thread buffers.
sharp.cache(false);
sharp.concurrency(1);

export interface Size {
  width: number;
  height: number;
}

/** Grey pixels, a byte each, row by row. */
export interface Raster extends Size {
  data: Uint8Array;
}

export function toSharp({ data, width, height }: Raster): Sharp {
  return sharp(data, { raw: { width, height, channels: 1 }, limitInputPixels: false });
}

export async function toRaster(image: Sharp): Promise<Raster> {
  const { data, info } = await image.toColourspace('b-w').raw().toBuffer({ resolveWithObject: true });
  // Not the Buffer itself, whose slice() shares memory.
  return { data: new Uint8Array(data.buffer, data.byteOffset, data.length), width: info.width, height: info.height };
}

export async function resize(raster: Raster, { width, height }: Size): Promise<Raster> {
  if (width === raster.width && height === raster.height) return raster;
  return toRaster(toSharp(raster).resize(width, height, { fit: 'fill', kernel: 'cubic' }));
}

export function scaleSize({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** The scale at which an image has `pixels` pixels. */
export function scaleFor({ width, height }: Size, pixels: number): number {
  return Math.sqrt(pixels / (width * height));
}

/** The tone that `share` of the pixels are no lighter than, for each share. */
export function toneQuantiles(data: Uint8Array, shares: number[]): number[] {
  const counts = new Uint32Array(256);
  for (let i = 0; i < data.length; i++) counts[data[i]!]!++;
  return shares.map((share) => {
    let left = share * data.length;
    return counts.findIndex((count) => (left -= count) <= 0);
  });
}

/** Where the box reaches past the raster, the edge pixels repeat. */
export function cropBox(raster: Raster, { x: left, y: top, width, height }: Box): Raster {
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = clamp(top + y, 0, raster.height - 1) * raster.width;
    for (let x = 0; x < width; x++) data[y * width + x] = raster.data[row + clamp(left + x, 0, raster.width - 1)]!;
  }
  return { data, width, height };
}

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}

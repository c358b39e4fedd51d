import type { Raster } from '../raster.js';
import type { Points } from './strip.js';

export interface Blob {
  /** Good only during the visit. */
  points: Points;
  meanTone: number;
}

/** Visits each patch of touching pixels that are not 0, and erases it from `map`. */
export function forEachBlob(map: Raster, visit: (blob: Blob) => void): void {
  const { data, width, height } = map;
  // Only the part in use is ever touched, so only that part takes memory.
  const queue = new Int32Array(data.length);
  let count = 0;
  let toneSum = 0;
  const take = (index: number): void => {
    if (data[index] === 0) return;
    toneSum += data[index]!;
    data[index] = 0;
    queue[count++] = index;
  };
  const pointAt = (i: number): { x: number; y: number } => ({
    x: (queue[i]! % width) + 0.5,
    y: Math.floor(queue[i]! / width) + 0.5,
  });

  for (let seed = 0; seed < data.length; seed++) {
    if (data[seed] === 0) continue;
    count = toneSum = 0;
    take(seed);
    for (let next = 0; next < count; next++) {
      const index = queue[next]!;
      if (index % width > 0) take(index - 1);
      if (index % width < width - 1) take(index + 1);
      if (index >= width) take(index - width);
      if (index < (height - 1) * width) take(index + width);
    }
    visit({ points: { count, at: pointAt }, meanTone: toneSum / count });
  }
}

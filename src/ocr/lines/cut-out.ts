import { clamp, type Raster } from '../raster.js';
import { blackOnWhite } from './contrast.js';
import { pointOn, type Strip } from './strip.js';

/** One way to look at a line. Different views make different mistakes. */
export interface View {
  /** Of the cut-out, in pixels. */
  height: number;
  /** Above and below the line, in line heights. */
  margin: number;
  /** Widens (over 1) or squeezes the characters. */
  stretch: number;
}

const MOST_WIDTH_PX = 16_000;
const LEAST_WIDTH_PX = 16;
const MOST_SAMPLES_A_SIDE = 4;

/** The strip, level, dark on light and at full contrast. */
export function cutOut(page: Raster, strip: Strip, view: View): Raster {
  const height = strip.height * (1 + 2 * view.margin);
  const width = clamp(Math.round((strip.length / height) * view.height * view.stretch), LEAST_WIDTH_PX, MOST_WIDTH_PX);
  return blackOnWhite(resample(page, { ...strip, height }, width, view.height));
}

/** Averages several samples a pixel when it shrinks, so that thin strokes survive. */
function resample(page: Raster, strip: Strip, width: number, height: number): Raster {
  const samplesAlong = clamp(Math.round(strip.length / width), 1, MOST_SAMPLES_A_SIDE);
  const samplesDown = clamp(Math.round(strip.height / height), 1, MOST_SAMPLES_A_SIDE);
  const step = strip.length / (width * samplesAlong);
  const stepX = step * Math.cos(strip.angle);
  const stepY = step * Math.sin(strip.angle);
  const data = new Uint8Array(width * height);
  const sums = new Float32Array(width);
  for (let row = 0; row < height; row++) {
    sums.fill(0);
    for (let sample = 0; sample < samplesDown; sample++) {
      const down = ((row + (sample + 0.5) / samplesDown) / height - 0.5) * strip.height;
      const { x, y } = pointOn(strip, (step - strip.length) / 2, down);
      for (let i = 0; i < width * samplesAlong; i++) {
        sums[Math.floor(i / samplesAlong)]! += toneAt(page, x + i * stepX, y + i * stepY);
      }
    }
    for (let x = 0; x < width; x++) data[row * width + x] = sums[x]! / (samplesAlong * samplesDown) + 0.5;
  }
  return { data, width, height };
}

function toneAt({ data, width, height }: Raster, pageX: number, pageY: number): number {
  const x = clamp(pageX - 0.5, 0, width - 1);
  const y = clamp(pageY - 0.5, 0, height - 1);
  const left = Math.floor(x);
  const top = Math.floor(y);
  const right = Math.ceil(x);
  const bottom = Math.ceil(y);
  const upper = data[top * width + left]! * (1 - x + left) + data[top * width + right]! * (x - left);
  const lower = data[bottom * width + left]! * (1 - x + left) + data[bottom * width + right]! * (x - left);
  return upper * (1 - y + top) + lower * (y - top);
}

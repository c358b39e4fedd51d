import type { PDFPageProxy } from 'pdfjs-dist';

const SAME_LINE_EMS = 0.5;
const SAME_ANGLE_RADIANS = 0.1;

/** A run of text, measured along and across its own baseline, so that turned text needs no special case. */
export interface Run {
  text: string;
  start: number;
  end: number;
  baseline: number;
  size: number;
  angle: number;
}

/** The page's lines in the order in which they are drawn, each with its runs from left to right. */
export async function linesOf(page: PDFPageProxy): Promise<Run[][]> {
  const lines: Run[][] = [];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || item.str.trim() === '') continue;
    const run = measure(item.str, item.transform as number[], item.width);
    const line = lines.at(-1);
    const last = line?.at(-1);
    if (line && last && isSameLine(last, run)) line.push(run);
    else lines.push([run]);
  }
  return lines.map((line) => line.sort((a, b) => a.start - b.start).filter((run, i) => !repeats(run, line[i - 1])));
}

export function overlap(a: Run, b: Run): boolean {
  return a.start < b.end && b.start < a.end;
}

function measure(text: string, [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0]: number[], width: number): Run {
  const angle = Math.atan2(b, a);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const start = x * cos + y * sin;
  return { text, start, end: start + width, baseline: y * cos - x * sin, size: Math.hypot(c, d) || 1, angle };
}

function isSameLine(a: Run, b: Run): boolean {
  const isLevel = Math.abs(a.baseline - b.baseline) < SAME_LINE_EMS * Math.max(a.size, b.size);
  return isLevel && Math.abs(a.angle - b.angle) < SAME_ANGLE_RADIANS;
}

/** Some programs make text bold, or give it a shadow, by drawing it twice. */
function repeats(run: Run, before: Run | undefined): boolean {
  return before?.text === run.text && run.start - before.start < (before.end - before.start) / 3;
}

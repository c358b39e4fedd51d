import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { MB } from '../../../../settings/limits.js';
import type { RawObjects } from '../objects.js';
import { isImage, type RawStream } from '../streams.js';
import { Reference, type Value } from '../syntax.js';

/** As pdf.js lists them, but that a picture is its stream. */
export type Operation = [code: number, operands: unknown[]];

/** A string, to be passed over, or one of the few operators that matter. */
const OPERATOR = /\((?:\\[^]|[^\\()]){0,1000}\)|(?<![^\s>\])])(q|Q|cm|Do|Tr|BI)(?![^\s/[(<])/g;
const OPERAND = /\/?[^\s/]+/g;
const MOST_OPERAND_BYTES = 200;
const MOST_DEPTH = 8;
const MOST_CONTENT_BYTES = 16 * MB;
const MOST_OPERATIONS = 100_000;

/**
 * The operations that place a page's pictures, picked from its content. pdf.js would convert every font and glyph on
 * the way, which takes longer than reading the text. Nothing if the page is out of the ordinary.
 */
export function placementsOn(pageId: string, objects: RawObjects): Operation[] | undefined {
  const operations: Operation[] = [];
  let bytesLeft = MOST_CONTENT_BYTES;

  const scan = (streams: (RawStream | undefined)[], resources: Value, depth: number): boolean => {
    const parts = streams.map((stream) => stream && objects.contentOf(stream)?.toString('latin1'));
    const content = parts.join('\n');
    if (parts.includes(undefined) || depth > MOST_DEPTH || (bytesLeft -= content.length) < 0) return false;
    const drawable = objects.get(resources, '/XObject');
    for (const { 1: operator, index } of content.matchAll(OPERATOR)) {
      const last = (count: number): string[] =>
        (content.slice(Math.max(0, index - MOST_OPERAND_BYTES), index).match(OPERAND) ?? []).slice(-count);
      if (operator === 'BI' || operations.length > MOST_OPERATIONS) return false;
      if (operator === 'q') operations.push([OPS.save, []]);
      else if (operator === 'Q') operations.push([OPS.restore, []]);
      else if (operator === 'Tr') operations.push([OPS.setTextRenderingMode, last(1).map(Number)]);
      else if (operator === 'cm') operations.push([OPS.transform, last(6).map(Number)]);
      else if (operator === 'Do') {
        const stream = drawable instanceof Map ? objects.streamOf(drawable.get(last(1).join())) : undefined;
        if (!stream || !draw(stream, resources, depth)) return false;
      }
    }
    return true;
  };

  const draw = (stream: RawStream, resources: Value, depth: number): boolean => {
    if (isImage(stream)) {
      operations.push([OPS.paintImageXObject, [stream]]);
      return true;
    }
    const form = objects.entriesOf(stream);
    operations.push([OPS.paintFormXObjectBegin, [objects.get(form, '/Matrix')]]);
    const isPlain = scan([stream], form.get('/Resources') ?? resources, depth + 1);
    operations.push([OPS.paintFormXObjectEnd, []]);
    return isPlain;
  };

  const page = objects.resolve(new Reference(pageId));
  if (!(page instanceof Map)) return undefined;
  const contents = page.get('/Contents');
  const streams = (objects.streamOf(contents) ? [contents] : objects.list(contents)).map((one) =>
    objects.streamOf(one),
  );
  const isSound = streams.length > 0 && scan(streams, page.get('/Resources'), 0);
  const hasMatrices = operations.every(([code, operands]) => code !== OPS.transform || isMatrix(operands));
  return isSound && hasMatrices ? operations : undefined;
}

function isMatrix(operands: unknown[]): boolean {
  return operands.length === 6 && operands.every(Number.isFinite);
}

import type { PDFPageProxy } from 'pdfjs-dist';
import type { Size } from '../../../pictures/likelihood.js';
import type { RawObjects } from '../objects.js';
import { isImage, type RawStream } from '../streams.js';
import { encodingOf, type Encoding } from './encoding.js';
import { placementsOn, type Operation } from './placements.js';

/** No picture is this high, so pdf.js reports a stand-in's place and size, and then gives up decoding it. */
const STAND_IN_HEIGHT = -1;
/** For a width or a height that cannot be looked up. */
const UNKNOWN_PIXELS = 300;

/** Its size is that of its mask, if that is finer: the shapes may be all in the mask. */
export interface StoredImage extends RawStream, Size {
  /** What makes parts of it transparent: a soft mask, a stencil, or a range of colours, which has no stream. */
  mask?: { key: '/SMask' | '/Mask'; stream?: RawStream };
}

/** The pictures of a PDF as they lie in the file. */
export class StoredImages {
  readonly file: Buffer;
  /** Without those that only make another one transparent. */
  readonly all: StoredImage[];
  private readonly byStream: Map<unknown, StoredImage>;
  private readonly isEncrypted: boolean;

  constructor(private readonly objects: RawObjects) {
    this.file = objects.bytes;
    this.byStream = new Map(objects.streams.filter(isImage).map((stream) => [stream, this.describe(stream)]));
    const images = [...this.byStream.values()];
    const masks = new Set(images.map(({ mask }) => mask?.stream?.id));
    this.all = images.filter(({ id }) => !masks.has(id));
    this.isEncrypted = images.length > 0 && this.file.includes('/Encrypt');
  }

  /** Nothing if only pdf.js can get at the samples. */
  encodingOf(stream: RawStream): Encoding | undefined {
    return this.isEncrypted ? undefined : encodingOf(stream, this.objects);
  }

  placementsOn({ ref }: PDFPageProxy): Operation[] | undefined {
    return ref && !this.isEncrypted ? placementsOn(String(ref.num), this.objects) : undefined;
  }

  /** A copy of the file in which pdf.js can decode no picture but `kept`. It would decode all that a page shows. */
  withStandIns(kept?: StoredImage): Uint8Array {
    const copy = new Uint8Array(this.file);
    this.all.forEach((image, index) => {
      if (image !== kept) overwrite(copy, image, `/W ${index + 1}/H ${STAND_IN_HEIGHT}`, Buffer.alloc(0));
    });
    return copy;
  }

  /** The picture that an operation paints, if that names its stream or its stand-in. */
  paintedBy([first, width, height]: unknown[]): StoredImage | undefined {
    return height === STAND_IN_HEIGHT ? this.all[Number(width) - 1] : this.byStream.get(first);
  }

  private describe(stream: RawStream): StoredImage {
    const { objects } = this;
    const entries = objects.entriesOf(stream);
    const key = (['/SMask', '/Mask'] as const).find((name) => entries.has(name));
    const mask = key && { key, stream: objects.streamOf(entries.get(key)) };
    const layers = mask?.stream ? [entries, objects.entriesOf(mask.stream)] : [entries];
    const side = (name: string): number =>
      Math.max(...layers.map((layer) => Number(objects.get(layer, name)) || UNKNOWN_PIXELS));
    return { ...stream, width: side('/Width'), height: side('/Height'), mask };
  }
}

/** Puts another picture in the place of one, if it fits: every other object keeps the offset that the file lists. */
export function overwrite(copy: Uint8Array, { id, start, end }: StoredImage, entries: string, data: Buffer): boolean {
  const opening = ` obj<</Subtype/Image${entries}/Length ${data.length}>>stream\n`;
  const object = Buffer.concat([Buffer.from(opening), data, Buffer.from('\nendstream')]);
  const room = copy.subarray(start, end);
  if (id === '' || object.length > room.length) return false;
  room.fill(' '.charCodeAt(0)).set(object);
  return true;
}

import type { PDFPageProxy } from 'pdfjs-dist';
import type { Size } from '../../../pictures/likelihood.js';
import { RawObjects } from '../objects.js';
import { isImage, type RawStream } from '../streams.js';
import { Reference } from '../syntax.js';
import { encodingOf, type Encoding } from './encoding.js';

/** No picture is this high, so pdf.js reports a stand-in's place and size, and then gives up decoding it. */
const STAND_IN_HEIGHT = -1;
/** For a width or a height that cannot be looked up. */
const UNKNOWN_PIXELS = 300;

export interface StoredImage extends RawStream, Size {
  /** What makes parts of it transparent. */
  softMask?: RawStream;
  hasHardMask: boolean;
}

/** The pictures of a PDF as they lie in the file. */
export class StoredImages {
  /** Without those that only make another one transparent. */
  readonly all: StoredImage[];
  private readonly objects: RawObjects;
  private readonly isEncrypted: boolean;

  constructor(
    readonly file: Buffer,
    streams: RawStream[],
  ) {
    const objects = (this.objects = new RawObjects(file, streams));
    const masks = new Set<RawStream | undefined>();
    const images = streams.filter(isImage).map((stream): [RawStream, StoredImage] => {
      const entries = objects.entriesOf(stream);
      const side = (key: string): number => Number(objects.get(entries, key)) || UNKNOWN_PIXELS;
      const softMask = objects.streamOf(entries.get('/SMask'));
      masks.add(softMask).add(objects.streamOf(entries.get('/Mask')));
      const size = { width: side('/Width'), height: side('/Height') };
      return [stream, { ...stream, ...size, softMask, hasHardMask: entries.has('/Mask') }];
    });
    this.all = images.filter(([stream]) => !masks.has(stream)).map(([, image]) => image);
    this.isEncrypted = images.length > 0 && file.includes('/Encrypt');
  }

  /** Nothing if only pdf.js can get at the samples. */
  encodingOf(stream: RawStream): Encoding | undefined {
    return this.isEncrypted ? undefined : encodingOf(stream, this.objects);
  }

  /** False if the page's own resources show that it has no pictures, which is far quicker than asking pdf.js. */
  mayBeOn({ ref }: PDFPageProxy): boolean {
    const resources = ref && !this.isEncrypted && this.objects.get(new Reference(String(ref.num)), '/Resources');
    if (!(resources instanceof Map)) return true;
    const drawn = this.objects.get(resources, '/XObject');
    return drawn instanceof Map ? drawn.size > 0 : resources.has('/XObject');
  }

  /** A copy of the file in which pdf.js can decode no picture but `kept`. It would decode all that a page shows. */
  withStandIns(kept?: StoredImage): Uint8Array {
    const copy = new Uint8Array(this.file);
    this.all.forEach((image, index) => {
      if (image !== kept) overwrite(copy, image, `/W ${index + 1}/H ${STAND_IN_HEIGHT}`, Buffer.alloc(0));
    });
    return copy;
  }

  /** The picture behind a stand-in, from the operands with which pdf.js paints that. */
  behind([, width, height]: unknown[]): StoredImage | undefined {
    return height === STAND_IN_HEIGHT ? this.all[Number(width) - 1] : undefined;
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

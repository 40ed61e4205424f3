// Turns a picture into what is stored. It runs in a worker, where decoding holds up no page.
import { pictureHeader } from '$lib/model/files/media-type';

/** The short side that is aimed for, and the bounds of the long side, in pixels. */
interface Frame {
  readonly short: number;
  readonly long: readonly [least: number, most: number];
}

/** Print on a photographed page stays readable, and so does a long screenshot. */
const FULL: Frame = { short: 1_080, long: [2_560, 8_192] };
const THUMBNAIL: Frame = { short: 320, long: [320, 640] };
/** Metadata can come before a picture's size. */
const HEAD_BYTES = 4_000_000;

export interface Scaled {
  /** Upright and without metadata. Absent if the original is kept. */
  readonly picture?: Blob;
  readonly thumbnail: Blob;
  readonly width: number;
  readonly height: number;
  readonly placeholder: string;
  readonly originalType: string;
}

export type Fault = 'format' | 'damaged' | 'huge' | 'no-picture';

type Drawable = ImageBitmap | OffscreenCanvas;

function drawn(source: Drawable, width: number, height: number): OffscreenCanvas {
  const canvas = new OffscreenCanvas(
    Math.max(1, Math.round(width)),
    Math.max(1, Math.round(height))
  );
  contextOf(canvas).drawImage(source, 0, 0, canvas.width, canvas.height);
  return canvas;
}

function contextOf(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for this picture.');
  return context;
}

function fitted(source: Drawable, { short, long: [least, most] }: Frame): OffscreenCanvas {
  const { width, height } = source;
  const [shorter, longer] = [Math.min(width, height), Math.max(width, height)];
  const scale = Math.min(1, most / longer, Math.max(least / longer, short / shorter));
  // In one step, some browsers skip pixels and leave jagged edges.
  let step = source;
  while (step.width > 2 * width * scale && step.width > 2)
    step = drawn(step, step.width / 2, step.height / 2);
  return drawn(step, width * scale, height * scale);
}

function coloursOf(canvas: OffscreenCanvas): { placeholder: string; isOpaque: boolean } {
  const { data } = contextOf(canvas).getImageData(0, 0, canvas.width, canvas.height);
  const [red = 0, green = 0, blue = 0, alpha] = [0, 1, 2, 3].map((channel) => {
    let sum = 0;
    for (let at = channel; at < data.length; at += 4) sum += data[at] as number;
    return sum / (data.length / 4);
  });
  const digits = [red, green, blue].map((mean) => Math.round(mean).toString(16).padStart(2, '0'));
  return { placeholder: `#${digits.join('')}`, isOpaque: alpha === 255 };
}

/** Only pixels pass through a canvas, which is what leaves the location and all other metadata out. */
export async function scale(file: Blob, keepsOriginal: boolean): Promise<Scaled | Fault> {
  const header = pictureHeader(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  if (!header) return 'no-picture';
  if (header.isHuge) return 'huge';
  // It comes out upright: browsers follow the orientation in a photo's metadata.
  const bitmap = await createImageBitmap(file).catch(() => undefined);
  if (!bitmap) return /hei|avif/.test(header.type) ? 'format' : 'damaged';
  try {
    const full = fitted(bitmap, FULL);
    const small = fitted(full, THUMBNAIL);
    const { placeholder, isOpaque } = coloursOf(small);
    const type = isOpaque ? 'image/jpeg' : 'image/png';
    // A PNG is most often a screenshot or a drawing, which JPEG would blur.
    const fullType = header.type === 'image/png' ? header.type : type;
    const { width, height } = keepsOriginal ? bitmap : full;
    return {
      picture: keepsOriginal
        ? undefined
        : await full.convertToBlob({ type: fullType, quality: 0.85 }),
      thumbnail: await small.convertToBlob({ type, quality: 0.75 }),
      ...{ width, height, placeholder, originalType: header.type }
    };
  } finally {
    bitmap.close();
  }
}

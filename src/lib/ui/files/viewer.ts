// The full-screen viewer, which loads on demand.
import PhotoSwipe, { type SlideData } from 'photoswipe';
import 'photoswipe/style.css';
import { thumbnailOf, type Attachment, type Content } from '$lib/model/files/attachment';
import type { App } from '../app.svelte';
import { readAttachment, whyNotOpened } from './opening';
import { thumbnailAddress } from './thumbnails';
import './viewer.css';

interface Slide extends SlideData {
  readonly picture: Attachment;
  loading?: Promise<void>;
  /** Why only the thumbnail shows. */
  remark?: string;
}

/** Returns what closes it. */
export function showPictures(
  { files }: App,
  pictures: readonly Attachment[],
  index: number
): () => void {
  const slides = pictures.map((picture): Slide => {
    const { width = 1, height = 1, caption, name } = picture.fields;
    return { picture, width, height, alt: caption ?? name };
  });
  // A modal dialog lies above any other, and keeps the keyboard from the page behind it.
  const dialog = document.body.appendChild(document.createElement('dialog'));
  const caption = document.createElement('p');
  const addresses: string[] = [];
  const viewer = new PhotoSwipe({
    ...{ dataSource: slides, index, appendToEl: dialog, bgOpacity: 1, loop: false },
    ...{ showHideAnimationType: 'none', returnFocus: false, escKey: false, wheelToZoom: true },
    secondaryZoomLevel: ({ fit }) => Math.max(1, 2 * fit),
    errorMsg: 'This picture cannot be shown here.'
  });

  function describe(): void {
    const { picture, remark } = slides[viewer.currIndex] ?? {};
    caption.textContent = [picture?.fields.caption, remark].filter(Boolean).join('\n');
  }

  function show(slide: Slide, src: string | undefined): void {
    if (!src || !dialog.isConnected) return;
    [slide.msrc, slide.src] = [slide.src, src];
    viewer.refreshSlideContent(slides.indexOf(slide));
  }

  async function loadSmall(slide: Slide | undefined): Promise<void> {
    if (!slide || slide.src) return;
    const small = thumbnailOf(slide.picture) as Content;
    const src = await thumbnailAddress(files, small).catch(() => undefined);
    if (!slide.src) show(slide, src);
  }

  async function loadFull(slide: Slide): Promise<void> {
    try {
      const file = await readAttachment(files, slide.picture);
      // An original may be of a format that only the device which added it can read.
      const bitmap = file.type.startsWith('image/') && slide.picture.fields.original;
      if (bitmap) (await createImageBitmap(file)).close();
      if (file.type.startsWith('image/') && dialog.isConnected) {
        addresses.push(URL.createObjectURL(file));
        show(slide, addresses.at(-1));
      }
    } catch (error) {
      const why =
        error instanceof DOMException
          ? 'This browser cannot read the original.'
          : whyNotOpened(error);
      slide.remark = `This is a small copy. ${why}`;
      describe();
    }
  }

  viewer.on('change', () => {
    const at = viewer.currIndex;
    for (const near of [at, at + 1, at - 1]) void loadSmall(slides[near]);
    const slide = slides[at] as Slide;
    slide.loading ??= loadFull(slide);
    describe();
  });
  viewer.on('afterInit', () => viewer.element?.append(caption));
  viewer.on('destroy', () => {
    dialog.close();
    dialog.remove();
    for (const address of addresses) URL.revokeObjectURL(address);
  });
  dialog.className = 'viewer';
  dialog.setAttribute('aria-label', 'Pictures');
  dialog.onclose = () => viewer.close();
  caption.dir = 'auto';
  caption.setAttribute('aria-live', 'polite');
  dialog.showModal();
  viewer.init();
  // The dialog around it has that role already.
  viewer.element?.removeAttribute('role');
  return () => viewer.close();
}

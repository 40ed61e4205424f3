import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { field } from '../steps';

export const asFile = (name: string, buffer: Buffer, mimeType = '') => ({ name, buffer, mimeType });

export const picture = (scope: Page | Locator, name: string) =>
  scope.getByRole('img', { name, exact: true });

export const addFiles = (scope: Page | Locator, ...files: ReturnType<typeof asFile>[]) =>
  field(scope, 'Add photos or files').setInputFiles(files);

/** The size of a picture, once the browser has decoded it. */
export async function decoded(image: Locator) {
  await expect(image).toBeVisible();
  return image.evaluate((img: HTMLImageElement) =>
    img.decode().then(() => [img.naturalWidth, img.naturalHeight])
  );
}

/** A JPEG with the detail of a photo, red in its top left corner. */
export async function jpeg(page: Page, width = 400, height = 300, hue = 200) {
  const address = await page.evaluate(
    ([width, height, hue]) => {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const context = canvas.getContext('2d');
      for (let n = 0; n < 20_000; n++) {
        const side = (width / 3) * 0.9998 ** n * (n % 7 ? 0.1 : 1);
        context.fillStyle = `hsl(${hue + ((n * 7) % 60)} 50% ${25 + ((n * 13) % 55)}%)`;
        context.fillRect(
          ((n * 7_919) % width) - side / 2,
          ((n * 104_729) % height) - side / 2,
          side,
          side
        );
      }
      context.fillStyle = 'red';
      context.fillRect(0, 0, width / 4, height / 4);
      return canvas.toDataURL('image/jpeg', 0.92);
    },
    [width, height, hue]
  );
  return Buffer.from(address.split(',')[1], 'base64');
}

/** What the browser saves when this is clicked. */
export async function downloadOf(control: Locator) {
  const downloading = control.page().waitForEvent('download');
  await control.click();
  const download = await downloading;
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The bytes in a server's data folder. */
export function storedBytes({ data }: { data: string }) {
  const folder = join(data, 'files');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /^..[\\/]./.test(name))
    .map((name) => readFileSync(join(folder, name)));
}

/** The sizes of the pieces of files in the browser's storage. Each must be an ArrayBuffer. */
export const piecesOnDevice = (page: Page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('satchel-files'));
    const pieces = await result(database.transaction('pieces').objectStore('pieces').getAll());
    database.close();
    return pieces.map(({ bytes }) => bytes instanceof ArrayBuffer && bytes.byteLength);
  });

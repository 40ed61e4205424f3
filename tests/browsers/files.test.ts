import { noise, png, withExif } from '../support/files';
import { inEachBrowser } from './browsers';
import type { Device } from './device';
import { expectSync, installed, logIn, signUp } from './steps';

/** Each decoded picture that matches, as its name and size. */
const expectPictures = (device: Device, ...pictures: string[]) =>
  device.until(
    () =>
      [
        ...document.querySelectorAll<HTMLImageElement>('.tile img, dialog img[alt]:not([alt=""])')
      ].map(({ alt, naturalWidth, naturalHeight }) => `${alt} ${naturalWidth}x${naturalHeight}`),
    pictures
  );

function drawJpeg(): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1_200, height: 900 });
  canvas.getContext('2d').fillRect(0, 0, 600, 450);
  return canvas.toDataURL('image/jpeg').split(',')[1];
}

inEachBrowser(
  'a photo and a file are added offline, and reach a second device',
  async ({ server, newDevice }) => {
    const first = await newDevice();
    await signUp(first);
    await installed(first);
    await server.stop();
    await first.open('/pets/new');
    await first.fill({ Name: 'Maddy' });
    await first.press('Create Pet');
    const photo = withExif(Buffer.from(await first.driver.run(drawJpeg), 'base64'));
    await first.choose('Add photos or files', {
      'maddy.jpg': photo,
      'huge.png': png(12_000, 12_000),
      'scan.bin': noise(2_500_000)
    });
    await first.sees('main li a', 'huge.png', 'scan.bin');
    await first.reload();
    await expectPictures(first, 'maddy.jpg 320x427');
    await first.sees('[data-sync-state]', 'Offline, 4 changes and 3 files waiting');

    await server.restart();
    await expectSync(first, 'synced');
    const second = await newDevice();
    await logIn(second);
    await second.open('/sync');
    await second.tick('Keep all files on this device');
    await second.sees('main dd', '2.5 MB', '2.5 MB of 10 GB');
    await expectSync(second, 'synced');
    await installed(second);

    await server.stop();
    await second.open('/pets');
    await second.follow('Maddy');
    await expectPictures(second, 'maddy.jpg 320x427');
    await second.click('.tile', '');
    await expectPictures(second, 'maddy.jpg 320x427', 'maddy.jpg 900x1200');
  }
);

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { png } from '../support/files';
import { scratchFolder, scratchServer } from '../support/scratch';
import { inEachBrowser } from './browsers';
import { PATIENCE, type Device } from './device';
import { startSoundCard } from './sound-card';
import { expectSync, installed, logIn, signUp } from './steps';

const ENDINGS = ['mp3', 'flac', 'm4a', 'ogg', 'opus', 'wav'];
const NOW_PLAYING = 'Now playing: As mp3 AC/DC';
const WITH_COVER = ['mp3', 'flac', 'm4a'];

/** One album as FFmpeg writes it: a tone in each format, under names that say nothing. */
function album(folder = scratchFolder()) {
  const cover = join(scratchFolder(), 'cover.png');
  writeFileSync(cover, png(64, 64));
  return Object.fromEntries(
    ENDINGS.map((ending, n) => {
      const tags = {
        title: `As ${ending}`,
        artist: 'AC/DC',
        album: 'Tones',
        track: `${n + 1}`,
        date: '2019',
        genre: 'Rock'
      };
      const name = `${9 - n}.${ending}`;
      execFileSync('ffmpeg', [
        ...['-v', 'error', '-f', 'lavfi', '-i', `sine=${300 + n * 50}:d=60`],
        ...(WITH_COVER.includes(ending)
          ? [
              '-i',
              cover,
              '-map',
              '0',
              '-map',
              '1',
              '-c:v',
              'copy',
              '-disposition:v',
              'attached_pic'
            ]
          : []),
        ...Object.entries(tags).flatMap(([key, value]) => ['-metadata', `${key}=${value}`]),
        ...(ending === 'mp3' ? ['-id3v2_version', '3', '-write_id3v1', '1'] : []),
        // WebKitGTK often misreads a blob of more than 2 MB.
        ...(ending === 'wav' ? ['-ar', '8000'] : []),
        join(folder, name)
      ]);
      return [name, readFileSync(join(folder, name))];
    })
  );
}

async function hearsOffline(device: Device, name: string) {
  await device.sees('[aria-label=Player] a :is(.label), .about a', name);
  await device.until(() => {
    const { currentTime, paused, src } = document.querySelector('audio');
    return !paused && currentTime > 0.2 && currentTime < 40 && src.slice(0, 4);
  }, 'blob');
}

/** The second of the song that the stream has brought sound for. */
const streamedAt = (device: Device) =>
  device.driver.run(() => {
    const { currentTime, paused, readyState, seeking, src } = document.querySelector('audio');
    const hasData = !seeking && readyState >= HTMLMediaElement.HAVE_CURRENT_DATA;
    return !paused && hasData && src.startsWith('http') ? currentTime : -1;
  });

async function seek(device: Device, seconds: number) {
  await device.driver.run((seconds) => {
    const bar = Object.assign(document.querySelector<HTMLInputElement>('[type=range]'), {
      value: seconds
    });
    bar.dispatchEvent(new Event('change', { bubbles: true }));
  }, seconds);
}

/** Notes the first two bytes of the MP3 that the page gives an address. */
function noteMp3Start() {
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob: Blob) => {
    if (blob.type === 'audio/mpeg')
      void blob.arrayBuffer().then((bytes) => {
        sessionStorage.mp3Start = new DataView(bytes).getUint16(0).toString(16);
      });
    return createObjectURL(blob);
  };
}

async function playAlbum(device: Device) {
  await device.open('/albums');
  await device.follow('Tones');
  await device.sees('main .name', ...ENDINGS.map((ending) => `As ${ending}`));
  await device.driver.run(noteMp3Start);
  await device.click('main button', 'Play');
}

test('the command reads the tags of all six formats', async () => {
  const folder = join(scratchFolder(), 'Music');
  mkdirSync(folder);
  album(folder);
  const run = (...more) => server.run('import', folder, '--dry-run', ...more);
  const server = await scratchServer();
  expect(JSON.parse((await run('--json')).stdout).songs.reverse()).toMatchObject(
    ENDINGS.map((ending, n) => ({
      name: `As ${ending}`,
      artist: 'AC/DC',
      album: 'Tones',
      trackNumber: n + 1,
      year: 2019,
      genres: ['Rock'],
      duration: 60
    }))
  );
  expect((await run()).stdout).toContain(`${WITH_COVER.length} new files`);
});

inEachBrowser(
  'an album in six formats plays offline, and streams to a second device',
  async ({ browser, server, newDevice }) => {
    await startSoundCard();
    const first = await newDevice();
    await signUp(first);
    await installed(first);
    await server.stop();
    await first.open('/import');
    await first.choose('File', album());
    await first.press('Import');
    await first.until(() => document.querySelector('main').textContent.includes('Undo'), true);
    await playAlbum(first);
    // A frame of sound, and not a tag, at which WebKit freezes too rarely for a test to see.
    await first.until(() => sessionStorage.mp3Start, 'fffb');
    await first.click('[aria-label=Player] a', NOW_PLAYING);
    for (const ending of ENDINGS) {
      await hearsOffline(first, `As ${ending}`);
      await seek(first, 59);
    }
    await server.restart();
    await expectSync(first, 'synced');

    const second = await newDevice();
    await logIn(second);
    await expectSync(second, 'synced');
    await playAlbum(second);
    await second.click('[aria-label=Player] a', NOW_PLAYING);
    await second.sees('h1', 'Now playing');
    // WebKitGTK now and then stays paused for a download that has ended. There, data is enough.
    const played = browser === 'WebKit' ? 0 : 0.2;
    await expect.poll(() => streamedAt(second), PATIENCE).toBeGreaterThanOrEqual(played);
    expect(await streamedAt(second)).toBeLessThan(40);
    await seek(second, 50);
    await expect.poll(() => streamedAt(second), PATIENCE).toBeGreaterThanOrEqual(50 + played);
  }
);

import { existsSync, readdirSync } from 'node:fs';
import { installFromDebian } from './debian-packages.js';
import { fail, findProgram } from './run.js';

/** @returns {string | undefined} */
export const findFirefox = () => findProgram(['firefox-esr', 'firefox']);

/** @returns {string | undefined} what WebKit decodes AAC with */
const findAacPlugin = () =>
  ['', '../lib64', ...readdirSync('/usr/lib')]
    .map((folder) => `/usr/lib/${folder}/gstreamer-1.0/libgstlibav.so`)
    .find(existsSync);

/** @returns {string[]} the Debian packages of the programs that are not there */
const missing = () =>
  Object.entries({
    'firefox-esr': findFirefox(),
    'webkit2gtk-driver': findProgram(['WebKitWebDriver']),
    xvfb: findProgram(['Xvfb']),
    // It makes the audio for tests, and its libraries are Firefox's decoders.
    ffmpeg: findProgram(['ffmpeg']),
    pulseaudio: findProgram(['pulseaudio']),
    'gstreamer1.0-libav': findAacPlugin()
  }).flatMap(([name, program]) => (program ? [] : [name]));

/** @returns {void} */
export function installFirefoxAndWebKitIfNeeded() {
  if (missing().length) installFromDebian(missing());
  if (!missing().length) return;
  fail(`This needs Firefox and WebKit. Run "sudo apt-get install ${missing().join(' ')}".`);
}

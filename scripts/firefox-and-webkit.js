import { installFromDebian } from './debian-packages.js';
import { fail, findProgram } from './run.js';

/** @returns {string | undefined} */
export const findFirefox = () => findProgram(['firefox-esr', 'firefox']);

/** @returns {string[]} the Debian packages of the programs that are not there */
const missing = () =>
  Object.entries({
    'firefox-esr': findFirefox(),
    'webkit2gtk-driver': findProgram(['WebKitWebDriver']),
    xvfb: findProgram(['Xvfb']),
    // It makes the audio for tests, and its libraries are Firefox's decoders.
    ffmpeg: findProgram(['ffmpeg']),
    pulseaudio: findProgram(['pulseaudio'])
  }).flatMap(([name, program]) => (program ? [] : [name]));

/** @returns {void} */
export function installFirefoxAndWebKitIfNeeded() {
  if (missing().length) installFromDebian(missing());
  if (!missing().length) return;
  fail(`This needs Firefox and WebKit. Run "sudo apt-get install ${missing().join(' ')}".`);
}

// What the oldest browsers have, according to the web-features package, in the terms of lint rules.
import { browsers, features } from 'web-features';
import { OLDEST_BROWSERS } from './oldest-browsers.js';

/** @typedef {keyof typeof OLDEST_BROWSERS} Browser */

/** @type {(browser: Browser, version?: string) => string | undefined} */
const dateOf = (browser, version) =>
  browsers[browser].releases.find((one) => one.version === version?.replace('≤', ''))?.date;

const oldest = /** @type {[Browser, string][]} */ (Object.entries(OLDEST_BROWSERS)).map(
  ([browser, version]) => {
    const date = dateOf(browser, version);
    if (!date) throw new Error(`There is no ${browser} ${version}.`);
    return { browser, date };
  }
);

/** @type {(status: { support: Partial<Record<Browser, string>> }) => boolean} */
const isInAll = ({ support }) =>
  oldest.every(({ browser, date }) => {
    const added = dateOf(browser, support[browser]);
    return added !== undefined && added <= date;
  });

const statuses = Object.entries(features).flatMap(([id, feature]) =>
  feature.kind === 'feature' ? [{ id, ...feature.status }] : []
);

/** The last year that ended before any of them came out. They have all that was Baseline by then. */
export const BASELINE_YEAR = Math.min(...oldest.map(({ date }) => parseInt(date))) - 1;

/** Later features that they have too. An older one stays checked, since it may gain members. */
export const LATER_FEATURES = statuses
  .filter((one) => parseInt(one.baseline_low_date ?? '') > BASELINE_YEAR && isInAll(one))
  .map(({ id }) => id);

/** A web API's member counts only if it has several words: `save` may well be the app's own. */
const MEMBER =
  /^javascript\.builtins(?:\.[A-Z]\w*)+\.([a-z][^\W_]*)$|^api\.\w+\.([a-z]+[A-Z][^\W_]*)$/;

const members = statuses
  .flatMap((one) => Object.entries(one.by_compat_key ?? {}))
  .flatMap(([key, status]) => {
    const name = MEMBER.exec(key)?.slice(1).find(Boolean);
    return name ? [{ name, isThere: isInAll(status) }] : [];
  });
const present = new Set(members.filter(({ isThere }) => isThere).map(({ name }) => name));

/** Names that only missing members have, such as `toWellFormed`. They need no types to be found. */
export const MISSING_MEMBERS = [...new Set(members.map(({ name }) => name))].filter(
  (name) => !present.has(name)
);

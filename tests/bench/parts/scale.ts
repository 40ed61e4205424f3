import assert from 'node:assert/strict';
import { RemoteAccount, setYear } from '../account';
import { library, songsIn } from '../library';
import { bundle, Profile } from '../profile';
import { median, medians } from '../statistics';
import { timed, trial } from '../trial';

async function atSize({ server, runs }, size: number) {
  const items = library(size);
  const songs = songsIn(items);
  const account = await RemoteAccount.signUp(server.url, items);
  const script = await bundle('contenders/satchel');
  const entrant = { script, url: server.url, setup: account.details, account };
  let changed = 0;
  const nextSong = () => songs.at(-++changed).id;

  return medians(runs, () =>
    Profile.during(async (profile) => {
      const { page, figures } = await trial(profile, entrant, items, 200);
      await timed(page, 'sync', nextSong());
      const rounds = [];
      while (rounds.length < 31) {
        const id = nextSong();
        await account.push([setYear(id, 2027)]);
        const { ms, result } = await timed(page, 'sync', id);
        assert.equal(result, 2027);
        rounds.push(ms);
      }

      await page.close();
      await server.restart();
      const start = performance.now();
      await account.push([setYear(nextSong(), 2027)]);
      return { ...figures, incremental: median(rounds), coldPush: performance.now() - start };
    })
  );
}

/** How the engine's work grows from 10,000 songs to 100,000. */
export const scale = async (setting) => ({
  small: await atSize(setting, 10_000),
  large: await atSize(setting, 100_000)
});

import { positionsAfter } from '$lib/model/positions';
import type { RecordId } from '$lib/model/record';
import type { Sample } from '../sample';
import { artist, entry, genre, playlist, song } from './kinds';

export const sample: Sample = (add) => {
  const pop = add(genre, { name: 'Pop' });
  const soul = add(genre, { name: 'Soul' });
  const tracks: [string, string, string, number, number, RecordId[]][] = [
    ['Blank Space', 'Taylor Swift', '1989', 2014, 231, [pop]],
    ['Rolling in the Deep', 'Adele', '21', 2010, 228, [pop, soul]],
    ['Feeling Good', 'Nina Simone', 'I Put a Spell on You', 1965, 173, [soul]],
    ['Jóga', 'Björk', 'Homogenic', 1997, 305, [pop]]
  ];
  const songs = tracks.map(([name, by, album, year, duration, genres]) =>
    add(song, { name, artist: add(artist, { name: by }), album, year, duration, genres })
  );
  const walk = add(playlist, { name: 'Morning walk', description: 'Twice around the park.' });
  positionsAfter([], 3).forEach((position, index) =>
    add(entry, { playlist: walk, song: songs[index + 1], position })
  );
};

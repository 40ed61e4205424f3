import type { Contents } from '../contents';
import type { Source } from '../findings';
import { labelledTracks, type Labelled } from '../music/labelled';
import { DASH } from '../music/labels';
import { pathOfUri, uriOfPath } from '../music/locations';
import { wellFormed } from '../text/clean';
import { walkXml } from './xml';

/** Our own exports add the location as it was typed. It counts while the URI still matches it. */
function locationOf(uri = '', meta = ''): string {
  return uriOfPath(wellFormed(meta)) === uri ? meta : pathOfUri(uri);
}

export function readXspf(source: Source, xml: string): Contents {
  const about = new Map<string, string>();
  const track = new Map<string, string>();
  const entries: Labelled[] = [];
  walkXml(xml, {
    close([, list = '', element, property, deeper], text) {
      if (!element) about.set(list, text);
      if (list !== 'tracklist' || element !== 'track' || deeper) return;
      if (property) {
        // A track may list several locations, the best first.
        if (!track.get(property)) track.set(property, text.trim());
        return;
      }
      // Early players showed the annotation, so their lists have the label there and no title.
      const note = track.get('annotation') ?? '';
      entries.push({
        where: `track ${entries.length + 1}`,
        name: track.get('title'),
        label: DASH.test(note) ? note : undefined,
        artist: track.get('creator'),
        album: track.get('album'),
        seconds: Number(track.get('duration')) / 1_000,
        location: locationOf(track.get('location'), track.get('meta'))
      });
      track.clear();
    }
  });
  const tracks = labelledTracks(source, entries);
  return tracks.asPlaylist('xspf', about.get('title'), about.get('annotation'));
}

import { expect, test } from 'vitest';
import { listed } from './library';

const playlistWith = (hex) =>
  Buffer.concat([Buffer.from('#EXTINF:1,'), Buffer.from(hex, 'hex'), Buffer.from('\nx.mp3')]);

test.each([
  ['windows-1252', '446f6e92742080', 'Don’t €'],
  ['windows-1250', '44b375676f9ce6', 'Długość'],
  ['windows-1251', 'c3f0f3efefe020eaf0eee2e8', 'Группа крови'],
  ['shift_jis', '8f7482cd82e482ad', '春はゆく'],
  ['gb18030', 'd4c2c1c1b4fab1edced2b5c4d0c4', '月亮代表我的心'],
  ['euc-kr', 'b2c9b1e620b0c8b5ed', '꽃길 걷듯'],
  ['euc-kr', 'c1c1c0ba20b3af', '좋은 날']
])('%s is recognised, and put as a question', async (assumed, hex, name) => {
  const { songs, questions } = await listed('a.m3u', playlistWith(hex));
  expect(songs[0].name).toBe(name);
  expect(questions).toMatchObject([{ option: 'encoding', assumed }]);
  expect(questions[0].choices[0].label).toContain(name);
});

test('a DOS code page is among the spellings on offer, and can be chosen', async () => {
  const { questions } = await listed('a.m3u', playlistWith('4d94687265'));
  expect(questions[0].choices).toContainEqual({
    value: 'ibm850',
    label: expect.stringContaining('Möhre')
  });
  const { songs } = await listed('a.m3u', playlistWith('4d94687265'), { encoding: 'cp850' });
  expect(songs[0].name).toBe('Möhre');
});

test('the encoding can be overridden', async () => {
  const { songs, questions } = await listed('a.m3u', playlistWith('44766ff8e16b'), {
    encoding: 'cp1250'
  });
  expect([songs[0].name, questions]).toEqual(['Dvořák', []]);
  await expect(listed('a.m3u', 'x', { encoding: 'elvish' })).rejects.toThrow(
    'There is no encoding called “elvish”.'
  );
});

test('an encoding that the file declares needs no question', async () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><playlist><trackList><track><title>Dvo\xf8\xe1k</title></track></trackList></playlist>';
  const { songs, questions } = await listed('a.xspf', Buffer.from(xml, 'latin1'));
  expect([songs[0].name, questions]).toEqual(['Dvořák', []]);
});

test('a stray byte in UTF-8 is put right and reported', async () => {
  const { songs, warnings } = await listed('a.m3u', playlistWith('5a6fc3ab20436166e9'));
  expect(songs[0].name).toBe('Zoë Café');
  expect(warnings).toHaveLength(1);
});

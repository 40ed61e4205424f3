import { strToU8, zipSync } from 'fflate';

const plist = (entries) =>
  `<dict>${Object.entries(entries)
    .map(([key, value]) => `<key>${key}</key>${value === true ? '<true/>' : value}`)
    .join('')}</dict>`;
const string = (text) => `<string>${text}</string>`;
const members = (...ids) =>
  `<array>${ids.map((id) => plist({ 'Track ID': `<integer>${id}</integer>` })).join('')}</array>`;

/** One small, valid file of each text format. */
export const examples = {
  'names.txt':
    'Ada Quill - Ferry [folk].mp3\n03 - Ada Quill - Moth.flac\nNo Tide - 1+1 [pop].mp3\n',
  'walk.m3u': `#EXTM3U
#PLAYLIST:Long walk
#EXTINF:201 logo="a,b",Ada Quill - Ferry, Again
music/ferry.mp3
#EXTINF:-1,Harbour Radio
http://radio.example/live
#EXTINF:201,Ada Quill - Ferry, Again
music/ferry.mp3
`,
  'walk.pls': `[playlist]
File10=c.mp3
Title10=No Tide - Last
File2=No Tide - First.ogg
Length2=61
`,
  'walk.xspf': `<?xml version="1.0"?>
<playlist version="1" xmlns="http://xspf.org/ns/0/"><title>R&amp;B</title><trackList>
<track><location>file:///C:/My%20Music/a.mp3</location><title>Salt - Live</title>
<creator>Ada & Bo</creator><duration>61400</duration><extension><title>x</title></extension></track>
<track><location>No%20Tide%20-%20Moth.mp3</location></track>
</trackList></playlist>`,
  'Library.xml': `<?xml version="1.0"?><!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "x">
<plist>${plist({
    Tracks: plist({
      7: plist({
        Name: string('Ferry'),
        Artist: string('Ada Quill'),
        Genre: string('Folk, World'),
        'Total Time': '<integer>200600</integer>'
      }),
      9: plist({ Name: string('Moth') }),
      6: plist({ Name: string('Booklet'), Location: string('file:///m/Booklet.pdf') }),
      8: plist({ Name: string('The News'), Podcast: true })
    }),
    Playlists: `<array>${[
      { Name: string('Mediathek'), Master: true, 'Playlist Items': members(7, 8, 9) },
      { Name: string('Musik'), 'Distinguished Kind': '<integer>4</integer>' },
      { Name: string('Mine'), 'Playlist Items': members(9, 7, 8, 9, 404) }
    ]
      .map(plist)
      .join('')}</array>`
  })}</plist>`,
  'Playlist1.json': JSON.stringify({
    playlists: [
      {
        name: 'Rain',
        description: 'For Sundays &amp; rain&#x2F;snow',
        items: [
          { track: { trackName: 'Ferry', artistName: 'Quill, The Younger', albumName: 'Sea' } },
          { track: null, episode: { episodeName: 'Talk' } },
          { track: null, localTrack: { uri: 'spotify:local:No+Tide:Demos:Moth%3A+II:61' } }
        ]
      }
    ]
  }),
  'liked.csv':
    'Track URI,Track Name,Artist Name(s),Release Date,Duration (ms),Genres\n' +
    'spotify:track:1,Ferry,"Ada Quill,No Tide",2019-04,200600,"folk,sea shanty"\n',
  'pets.csv':
    'Pet name;Sex;Born;Chip;Owner;Phone\nLucky;f;23.04.2021;0012;Ann Lee;555 01\nLucky;M;;;Ann Lee;\n',
  'weights.csv': 'Pet,Date,Weight (kg)\nRex,2024-01-31,12.5\nRex,3 Feb 2024,13 lbs\n',
  'export.json': JSON.stringify({
    format: 'satchel',
    version: 1,
    records: [
      { id: 'pet-00001', kind: 'pet', fields: { name: 'Rex', owner: 'owner-001' } },
      { id: 'owner-001', kind: 'owner', fields: { name: 'Ann' }, deleted: true }
    ]
  })
};

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const MEDIA = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([at, text]) => [at, strToU8(text)])));

/** A text is a text cell. `[number, style]` is a number: style 1 is a date, 2 pads, 3 is h:mm, 4 is a Chinese date. */
export const workbook = (sheets, extra = {}, merged = []) =>
  zipOf({ ...workbookParts(sheets, merged), ...extra });

/** The files of that workbook, as text. */
export function workbookParts(sheets, merged = []) {
  const cell = (value, address) =>
    value === null
      ? ''
      : typeof value === 'string'
        ? `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`
        : `<c r="${address}" s="${value[1] ?? 0}"><v>${value[0]}</v></c>`;
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((one, column) => cell(one, 'ABCDEF'[column] + (at + 1))).join('')}</row>`;
  const merges = `<mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`;
  const names = Object.keys(sheets);
  const each = (write) => names.map((name, index) => write(name, index + 1)).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Override PartName="/xl/workbook.xml" ContentType="${MEDIA}.sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="${MEDIA}.styles+xml"/></Types>`,
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${type}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${type}/styles" Target="styles.xml"/>${each((_, n) => `<Relationship Id="r${n}" Type="${type}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="31"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData>${merges}</worksheet>`
      ])
    )
  };
}

/**
 * Other words and languages for common field names and choices. They apply to any kind with a
 * field of that name, and live here so that only an import has to load them.
 */
const SYNONYMS: Readonly<Record<string, string>> = {
  name: 'full name, nom, nombre, nome, naam, namn, navn, nazwa, имя, название, 名前, 名称, 이름',
  title:
    'titel, titelname, titre, título, titolo, tytuł, nom du titre, morceau, canción, brano, 曲名, 歌名, 标题, 제목',
  artist:
    'creator, singer, künstler, künstlername, künstler:in, interpret, artiste, artista, artiest, wykonawca, исполнитель, артист, 歌手, 艺术家, 藝人, 表演者, アーティスト, 艺人, 아티스트',
  album: 'альбом, アルバム, 专辑, 앨범',
  genres: 'género, genere, gatunek, жанр, ジャンル, 类型, 장르',
  featured: 'featured artists, feat, ft',
  year: 'release year, released, jahr, année, año, anno, ano, jaar, år, rok, год, 年',
  duration: 'total time, runtime, dauer, durée, duración, durata, duração, duur, tid, время, 時間',
  location: 'file, file name, file path, link, ort, speicherort, emplacement, ubicación, posizione',
  playlist: 'wiedergabeliste, liste de lecture',
  phone:
    'telephone, tel, contact number, home phone, mobile phone, handy, telefonnummer, mobile, cell, cell phone, telefon, téléphone, teléfono, telefoon',
  email: 'email address, mail, courriel, correo',
  notes: 'comments, remarks, description, notizen, bemerkungen, remarques, notas',
  owner:
    'owned by, customer, client, cliente, kunde, propietaria, besitzer, besitzerin, halter, tierhalter, proprietario, propriétaire, propietario, dueño, eigenaar',
  pet: 'animal, patient, tier, mascota, animale, huisdier',
  species: 'kind, type of animal, type of pet, art, tierart, espèce, especie, specie, diersoort',
  breed: 'primary breed, rasse, race, raza, razza, ras',
  sex: 'gender, sex upon intake, sex upon outcome, geschlecht, sexe, sexo, sesso, geslacht',
  birthDate:
    'date of birth, dob, born, birth, nacimiento, naissance, nascita, geburt, birthday, geburtsdatum, geburtstag, geboren, data di nascita, data de nascimento, date de naissance, fecha de nacimiento, geboortedatum, fecha nacimiento, date naissance, data nascita, data nascimento, né le, née le',
  colour:
    'color, primary color, primary colour, base color, base colour, farbe, couleur, colore, kleur',
  microchips: 'microchip code, identichip, identichip number, transponder, chipnummer, puce',
  date: 'datum, fecha, data',
  due: 'due date, next date',
  weight: 'body weight, wt, gewicht, poids, peso, vikt',
  female:
    'f, girl, spayed, fs, fn, fe, sf, bitch, weiblich, w, hündin, femelle, hembra, h, femmina',
  male: 'm, boy, mn, mc, nm, männlich, rüde, macho, maschio',
  kg: 'kgs, kilo, kilograms',
  lb: 'lbs, pounds'
};

/** Fields that tables spread over several columns, with the headings in the order of joining. */
export const PIECES: Readonly<Record<string, readonly string[]>> = {
  name: [
    'first name, given name, forename, vorname, prénom',
    'middle name',
    'last name, surname, family name, nachname, nom de famille, apellido, cognome, achternaam'
  ],
  address: [
    'address, street, street address, address 1, address line 1, adresse, anschrift, straße, dirección',
    'address 2, address line 2',
    'city, town, stadt, wohnort, ville, ciudad',
    'state, county, province, region',
    'zip, zip code, postcode, postal code, plz, código postal, code postal',
    'country'
  ]
};

/** Its place among the pieces of a name. */
export const LAST_NAME = 2;

export const synonymsOf = (word: string): string[] =>
  Object.hasOwn(SYNONYMS, word) ? (SYNONYMS[word]?.split(', ') ?? []) : [];

/** Headings that tables of anything have. They are no sign of what the rows are. */
const COMMON = new Set(
  (
    'name fullname title id type kind category tag statu date time year note comment description ' +
    'text body location url link file path length duration runtime genre style colour color sex ' +
    'gender race born birth birthday birthdate dateofbirth dob price cost amount quantity weight ' +
    'count number code size start end due creator author rating'
  ).split(' ')
);

/** @param key is from `headingKey`, which drops a final s. */
export const isCommonHeading = (key: string): boolean => COMMON.has(key);

/** Words that only join the others of a heading: "nombre del propietario". */
export const JOINING_WORD = /^(of|the|de|del|della|des|der|di|do|da|du|la|l|d|van|von)$/;

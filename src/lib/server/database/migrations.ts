/**
 * The schema's version is the number of steps applied. A released step never changes.
 *
 * Steps are written for SQLite and translated for PostgreSQL, so columns are `text`, `integer` or
 * `blob`, and none is named after a type. Each table has a primary key and comes after those that
 * it refers to. That is all that backups and copies need to know of it; queries need `tables.ts`.
 * A column `number integer primary key` is filled in by the database, and `digest(text)` is known.
 */
export const STEPS: readonly string[] = [
  `create table users (
     id text primary key,
     username text not null,
     email text not null,
     username_key text not null unique,
     email_key text not null unique,
     display_name text not null,
     password_hash text not null,
     personal_space text not null,
     roster text not null
   ) strict;

   create table sessions (
     id text primary key,
     user_id text not null references users on delete cascade,
     expires_at integer not null,
     device text not null,
     seen_at integer not null
   ) strict;
   create index sessions_by_user on sessions (user_id);
   create index sessions_by_expiry on sessions (expires_at);

   create table sign_up_invitations (id text primary key, expires integer not null) strict;

   create table deleted_accounts (id text primary key) strict;

   create table spaces (
     id text primary key,
     owner text not null references users on delete cascade,
     name text,
     seq integer not null,
     token text not null,
     clock integer not null,
     bytes integer not null
   ) strict;
   create index spaces_by_owner on spaces (owner);

   create table members (
     space text not null references spaces on delete cascade,
     account text not null references users on delete cascade,
     role text not null,
     joined integer not null,
     primary key (space, account)
   ) strict, without rowid;
   create index members_by_account on members (account);

   create table departures (
     account text not null references users on delete cascade,
     space text not null,
     at integer not null,
     primary key (account, space)
   ) strict, without rowid;

   create table invitations (
     id text primary key,
     space text not null references spaces on delete cascade,
     inviter text not null references users on delete cascade,
     role text not null,
     created integer not null,
     expires integer not null
   ) strict;
   create index invitations_by_space on invitations (space);

   create table publications (
     space text not null references spaces on delete cascade,
     record text not null,
     account text not null,
     kind text not null,
     slug text not null,
     at integer not null,
     primary key (space, record)
   ) strict;
   create index publications_by_address on publications (account, kind, slug);
   create index publications_by_time on publications (at);

   create table published_values (
     space text not null,
     record text not null,
     field text not null,
     value text not null,
     primary key (space, record, field, value),
     foreign key (space, record) references publications on delete cascade
   ) strict, without rowid;
   create index published_values_by_value on published_values (field, value);

   create table commits (
     space text not null references spaces on delete cascade,
     seq integer not null,
     token text not null,
     primary key (space, seq)
   ) strict, without rowid;

   create table records (
     space text not null references spaces on delete cascade,
     id text not null,
     seq integer not null,
     bytes integer not null,
     data text not null,
     primary key (space, id)
   ) strict;
   create index records_by_change on records (space, seq, id, bytes);

   create table lookups (
     space text not null references spaces on delete cascade,
     name text not null,
     value text not null,
     record text not null,
     primary key (space, name, value, record)
   ) strict, without rowid;

   create table receipts (
     space text not null references spaces on delete cascade,
     id text not null,
     seq integer not null,
     at integer not null,
     refusal text,
     primary key (space, id)
   ) strict, without rowid;`,

  `create table file_store (id integer primary key, marker text not null) strict;

  create table objects (id text primary key, expires integer not null) strict, without rowid;

  create table files (
    space text not null references spaces on delete cascade,
    hash text not null,
    size integer not null,
    type text not null,
    object text not null references objects,
    primary key (space, hash)
  ) strict, without rowid;
  create index files_by_object on files (object);

  create table uploads (
    space text not null references spaces on delete cascade,
    hash text not null,
    size integer not null,
    received integer not null,
    at integer not null,
    primary key (space, hash)
  ) strict, without rowid;

  create table pieces (
    space text not null,
    hash text not null,
    start integer not null,
    object text not null references objects,
    primary key (space, hash, start),
    foreign key (space, hash) references uploads on delete cascade
  ) strict, without rowid;
  create index pieces_by_object on pieces (object);`,

  `alter table members add column until integer;
  create index members_by_end on members (until);
  alter table invitations add column until integer;
  alter table departures add column carer_name text;
  create index departures_by_space on departures (space);

  create table push_keys (
    id integer primary key,
    public_key text not null,
    private_key text not null
  ) strict;

  create table subscriptions (
    login text primary key references sessions on delete cascade,
    account text not null references users on delete cascade,
    endpoint text not null unique,
    p256dh text not null,
    auth text not null,
    zone text not null,
    site text not null,
    database_name text not null,
    digest_at integer not null
  ) strict;
  create index subscriptions_by_account on subscriptions (account);
  create index subscriptions_by_digest on subscriptions (digest_at);

  create table alarms (
    space text not null references spaces on delete cascade,
    subject text not null,
    at integer not null,
    primary key (space, subject)
  ) strict, without rowid;
  create index alarms_by_time on alarms (at);

  create table deliveries (
    login text not null references subscriptions on delete cascade,
    space text not null,
    subject text not null,
    key text not null,
    due integer not null,
    missed integer not null,
    at integer not null,
    expires integer not null,
    attempts integer not null,
    primary key (login, space, subject, key, due)
  ) strict, without rowid;
  create index deliveries_by_time on deliveries (at);

  create table calendar_feeds (
    account text primary key references users on delete cascade,
    id text not null unique,
    created integer not null
  ) strict;`,

  `create table passkeys (
    id text primary key,
    account text not null references users on delete cascade,
    name text not null,
    public_key text not null,
    counter integer not null,
    created integer not null,
    used integer
  ) strict;
  create index passkeys_by_account on passkeys (account);

  create table recovery_codes (
    account text primary key references users on delete cascade,
    digest text not null,
    created integer not null
  ) strict;

  create table tickets (
    id text primary key,
    purpose text not null,
    account text references users on delete cascade,
    expires integer not null
  ) strict;
  create index tickets_by_account on tickets (account);
  create index tickets_by_expiry on tickets (expires);

  create table device_links (
    login text primary key references sessions on delete cascade,
    id text not null unique,
    expires integer not null,
    claim text unique,
    device text,
    code text,
    confirmed integer not null
  ) strict;

  create table api_tokens (
    id text primary key,
    digest text not null unique,
    account text not null references users on delete cascade,
    name text not null,
    read_only integer not null,
    space text references spaces on delete cascade,
    created integer not null,
    expires integer,
    used integer
  ) strict;
  create index api_tokens_by_account on api_tokens (account);

  create table idempotency_keys (
    token text not null references api_tokens on delete cascade,
    id text not null,
    request text not null,
    mutation text not null,
    record text not null,
    expires integer not null,
    primary key (token, id)
  ) strict, without rowid;
  create index idempotency_keys_by_expiry on idempotency_keys (expires);`,

  `alter table spaces add column number integer not null default 0;
  update spaces set number = numbered.place
    from (select id, row_number() over (order by id) as place from spaces) as numbered
    where numbered.id = spaces.id;
  create unique index spaces_by_number on spaces (number);

  drop index records_by_change;
  alter table records rename to old_records;
  alter table lookups rename to old_lookups;
  alter table receipts rename to old_receipts;

  create table records (
    number integer primary key,
    space integer not null references spaces (number) on delete cascade,
    id text not null,
    seq integer not null,
    bytes integer not null,
    data text not null
  ) strict;
  insert into records (space, id, seq, bytes, data)
    select spaces.number, was.id, was.seq, was.bytes,
      replace(was.data, '{"id":"' || was.id || '",', '{')
    from old_records as was join spaces on spaces.id = was.space
    order by was.space, was.id;
  create unique index records_by_id on records (space, id);
  create index records_by_change on records (space, seq, number, bytes);

  create table lookups (
    space integer not null references spaces (number) on delete cascade,
    name integer not null,
    value integer not null,
    record integer not null,
    primary key (space, name, value, record)
  ) strict, without rowid;
  insert into lookups
    select distinct spaces.number, digest(was.name), digest(was.value), records.number
    from old_lookups as was
    join spaces on spaces.id = was.space
    join records on records.space = spaces.number and records.id = was.record;

  create table receipts (
    space integer not null references spaces (number) on delete cascade,
    id text not null,
    seq integer not null,
    at integer not null,
    refusal text,
    expires integer,
    primary key (space, id)
  ) strict, without rowid;
  insert into receipts (space, id, seq, at, refusal)
    select spaces.number, was.id, was.seq, was.at, was.refusal
    from old_receipts as was join spaces on spaces.id = was.space;
  create index receipts_by_expiry on receipts (space, expires) where expires is not null;

  drop table old_records;
  drop table old_lookups;
  drop table old_receipts;`
];

export const SCHEMA_VERSION = STEPS.length;

export function stepsDue(version: number, steps = STEPS): readonly string[] {
  if (version <= steps.length) return steps.slice(version);
  throw new Error('The database was written by a newer version of Satchel, and is left as it is.');
}

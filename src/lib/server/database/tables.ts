import { sql, type Generated, type Kysely, type SelectQueryBuilder } from 'kysely';
import type { Hash } from '$lib/model/files/attachment';
import { groupsOf } from '$lib/model/groups';
import type { MutationId } from '$lib/model/mutation';
import type { AccountId, RecordId, SpaceId, Stamp } from '$lib/model/record';
import type { Role } from '$lib/model/roles';

export interface UserRow {
  id: AccountId;
  username: string;
  email: string;
  /** The two names again, case folded, which is what makes them unique whatever their case. */
  username_key: string;
  email_key: string;
  display_name: string;
  password_hash: string;
  personal_space: SpaceId;
  /** The token of its list of shared spaces. It is here because every request reads this row. */
  roster: string;
}

/** Lucia's adapter dictates the first three columns. */
export interface SessionRow {
  /** A hash of the cookie, so that a copy of the database logs nobody in. */
  id: string;
  user_id: AccountId;
  /** In seconds. Every other time is in milliseconds. */
  expires_at: number;
  device: string;
  seen_at: number;
}

/** Stands for a space in the tables that have a row for each record or edit, and takes less room. */
export type SpaceNumber = number;

export interface SpaceRow {
  id: SpaceId;
  number: SpaceNumber;
  owner: AccountId;
  /** A personal space has none, and no members. */
  name: string | null;
  /** The latest commit. */
  seq: number;
  token: string;
  /** The latest stamp given out. */
  clock: Stamp;
  /** What its records, commits and receipts take up, for the storage limit. */
  bytes: number;
}

interface InvitationRow {
  /** A hash of the token in the link. */
  id: string;
  space: SpaceId;
  inviter: AccountId;
  role: Role;
  created: number;
  expires: number;
  /** When the membership of a carer who joins by it ends. */
  until: number | null;
}

/** Where one login's reminders go. */
export interface SubscriptionRow {
  login: string;
  account: AccountId;
  endpoint: string;
  p256dh: string;
  auth: string;
  zone: string;
  site: string;
  database_name: string;
  /** When its next daily digest is due. */
  digest_at: number;
}

/** One alert for one device. It holds no content, which is read when it is sent. */
export interface DeliveryRow {
  login: string;
  space: SpaceId;
  subject: RecordId;
  key: string;
  /** The alert's own time, which tells a reminder from its follow-up. */
  due: number;
  /** 1 if that passed while no server ran. */
  missed: number;
  /** When it is next tried. For one that is settled, the same as `expires`. */
  at: number;
  expires: number;
  attempts: number;
}

/** Where a record that says it is published is found. The row lasts as long as it says so. */
interface PublicationRow {
  space: SpaceId;
  record: RecordId;
  account: AccountId;
  kind: string;
  slug: string;
  at: Stamp;
}

interface PasskeyRow {
  /** The authenticator's id for it. This and the key are in base64url. */
  id: string;
  account: AccountId;
  name: string;
  public_key: string;
  counter: number;
  created: number;
  used: number | null;
}

/** A secret that works once, for a short time. */
export interface TicketRow {
  /** A hash of the secret. */
  id: string;
  purpose: 'reset' | 'add-passkey' | 'use-passkey';
  account: AccountId | null;
  expires: number;
}

/** One login's offer to let another device in. */
export interface DeviceLinkRow {
  login: string;
  /** A hash of the token in the QR code. */
  id: string;
  expires: number;
  /** A hash of the secret that the first device to ask was given. */
  claim: string | null;
  device: string | null;
  /** What both screens show. */
  code: string | null;
  confirmed: number;
}

export interface ApiTokenRow {
  /** Names it in lists, and is no secret. */
  id: string;
  digest: string;
  account: AccountId;
  name: string;
  read_only: number;
  /** Without one, it is for every space that the account is in. */
  space: SpaceId | null;
  created: number;
  expires: number | null;
  used: number | null;
}

/** The ids that a request was given, so that its retry is the same mutation. */
interface IdempotencyKeyRow {
  token: string;
  /** A hash of the key. */
  id: string;
  /** A hash of the key and the request. */
  request: string;
  mutation: MutationId;
  record: RecordId;
  expires: number;
}

export interface LookupRow {
  space: SpaceNumber;
  /** Digests of the index's name and of the value. */
  name: number;
  value: number;
  /** The record's `number`. */
  record: number;
}

export interface ReceiptRow {
  space: SpaceNumber;
  id: MutationId;
  seq: number;
  at: Stamp;
  refusal: string | null;
  /** A device's has none, and stays until the device says that it is not needed. */
  expires: number | null;
}

export interface Tables {
  users: UserRow;
  sessions: SessionRow;
  passkeys: PasskeyRow;
  recovery_codes: { account: AccountId; digest: string; created: number };
  tickets: TicketRow;
  device_links: DeviceLinkRow;
  api_tokens: ApiTokenRow;
  idempotency_keys: IdempotencyKeyRow;
  /** `id` is a hash of the token in the link. */
  sign_up_invitations: { id: string; expires: number };
  /** Lets a device tell an erased account from one that a restored server has never heard of. */
  deleted_accounts: { id: AccountId };
  spaces: SpaceRow;
  members: { space: SpaceId; account: AccountId; role: Role; joined: number; until: number | null };
  /** Tells a device to drop a space, and so outlives a space that is deleted. */
  departures: { account: AccountId; space: SpaceId; at: number; carer_name: string | null };
  invitations: InvitationRow;
  /** One row: the keys that sign push messages. */
  push_keys: { id: number; public_key: string; private_key: string };
  subscriptions: SubscriptionRow;
  alarms: { space: SpaceId; subject: RecordId; at: number };
  deliveries: DeliveryRow;
  /** `id` is a hash of the token in the link. */
  calendar_feeds: { account: AccountId; id: string; created: number };
  publications: PublicationRow;
  /** The tags and choices of published records, to count and to list them by. */
  published_values: { space: SpaceId; record: RecordId; field: string; value: string };
  commits: { space: SpaceId; seq: number; token: string };
  /** `data` is the rest of the record as JSON, so a new kind needs no migration. */
  records: {
    number: Generated<number>;
    space: SpaceNumber;
    id: RecordId;
    seq: number;
    bytes: number;
    data: string;
  };
  /** The entries of the indexes that the rules read: unique keys, slugs and references. */
  lookups: LookupRow;
  receipts: ReceiptRow;
  /** At most one row. The store that holds this database's files has something under `marker`. */
  file_store: { id: 1; marker: string };
  /** The keys in the store. Once `expires` has passed, one goes as soon as nothing refers to it. */
  objects: { id: string; expires: number };
  /** Checked bytes. A copy in another space shares the object. `type` is told from the bytes. */
  files: { space: SpaceId; hash: Hash; size: number; type: string; object: string };
  /** Files that have partly arrived. `at` is when the last piece did. */
  uploads: { space: SpaceId; hash: Hash; size: number; received: number; at: number };
  pieces: { space: SpaceId; hash: Hash; start: number; object: string };
}

export type Queries = Kysely<Tables>;

/** A record's JSON, for a select. The column leaves out the id, which the row has anyway. */
export const RECORD_DATA = sql<string>`'{"id":"' || records.id || '",' || substr(data, 2)`.as(
  'data'
);

/** Some records, before it is said which of their columns are wanted. */
export type RecordQuery = SelectQueryBuilder<Tables, 'records', object>;

/** Splits a list so that no statement has more parameters than the database takes. */
export const inSlices = <T>(items: readonly T[]): Generator<T[]> => groupsOf(items, 500);

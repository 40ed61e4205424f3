import type { Fields } from './record';

/** What a kind declares about other people. Without any of it, the roles of a space decide. */
export interface Access {
  /** Other members' devices are never sent who added one. An admin may remove any. */
  readonly anonymous?: boolean;
  /**
   * Any contributor may add one under another member's record. A record is
   * under the one that its first `partOf` field names.
   */
  readonly open?: boolean;
  /**
   * Only its author changes or deletes it, whatever the others' roles, while they are a member.
   * Nor can they rename or delete what it is a part of, unless that is `authorOnly` too.
   */
  readonly authorOnly?: boolean;
  /**
   * Whether a record with these values says that care was given. Anyone but a viewer may add one
   * under another member's record, and it is all that a carer may add or change.
   */
  isCare?(fields: Fields): boolean;
  /** The fields that may leave the server, on a published record or on one that it shows. */
  readonly public?: readonly string[];
  /** Its author may publish it, with those of its parts that have public fields. */
  readonly publishable?: boolean;
}

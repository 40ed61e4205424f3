// Columns of a table of pets that could do more than fill a field, if the person wants that.
import { searchKey } from '$lib/model/text';
import type { Offer } from '../findings';
import { wordsIn, type Column } from '../table/column';
import { looksLikeDate } from '../table/dates';
import type { Targets } from '../table/match-columns';
import { quoted } from '../unreadable';

const says = ({ heading }: Column, pattern: RegExp): boolean =>
  wordsIn(heading).some((word) => pattern.test(word));

const holdsDates = (column: Column): boolean =>
  column.share((text) => looksLikeDate(text, true)) > 0.5;

const REHOMED =
  /^(adopted|adoption|rehomed|homed|sold|transfer(red)?|vermittelt|adoptad[oa]|adoptee?)$/;
const DIED = /^(died|dead|deceased|doa|euthanasia|euthani[sz]ed|verstorben|fallecid[oa]|decedee?)$/;

/** Why the cell says that the pet has left, if it does. The whole cell must: not "Adoption pending". */
export function departureIn(column: Column, text: string): 'rehomed' | 'died' | undefined {
  if (REHOMED.test(searchKey(text))) return 'rehomed';
  if (DIED.test(searchKey(text))) return 'died';
  const heading = /death|died|deceased|adopted|rehomed/i.exec(column.heading)?.[0];
  const isYes = heading && (/^(yes|true|y|x)$/i.test(text) || looksLikeDate(text, true));
  if (isYes) return /^d/i.test(heading) ? 'died' : 'rehomed';
}

const VACCINE = /^(vacc|vax|rabies|dhl?pp|fvrcp|booster|impf|tollwut|vacun)/;

function offerFor(column: Column): Omit<Offer, 'column'> | undefined {
  const label = quoted(column.label);
  if (says(column, VACCINE) && !says(column, /^(due|next|exp)/) && holdsDates(column)) {
    return { target: 'vaccination', label: `Make vaccinations of the dates in ${label}` };
  }
  const leaving = column.count((text) => !!departureIn(column, text));
  // A transfer may also be how it came.
  if (!leaving || says(column, /^(intake|source|origin|from)$/)) return undefined;
  const pets =
    leaving > 1 ? `the ${leaving.toLocaleString('en')} pets that have` : 'the pet that has';
  return { target: 'archived', label: `Archive ${pets} left, going by ${label}` };
}

export const petOffers = (columns: readonly Column[], targets: Targets): Offer[] =>
  columns.flatMap((column) => {
    const target = targets[column.index];
    const isFree = !target || target.field.own || ['vaccination', 'archived'].includes(target.key);
    const offer = isFree && !says(column, /^archived$/) && offerFor(column);
    return offer ? { ...offer, column: column.index + 1 } : [];
  });

import Bookmark from '@lucide/svelte/icons/bookmark';
import Bike from '@lucide/svelte/icons/bike';
import Binoculars from '@lucide/svelte/icons/binoculars';
import BookOpen from '@lucide/svelte/icons/book-open';
import Briefcase from '@lucide/svelte/icons/briefcase';
import Camera from '@lucide/svelte/icons/camera';
import Car from '@lucide/svelte/icons/car';
import Coffee from '@lucide/svelte/icons/coffee';
import Film from '@lucide/svelte/icons/film';
import Gamepad2 from '@lucide/svelte/icons/gamepad-2';
import Gift from '@lucide/svelte/icons/gift';
import Heart from '@lucide/svelte/icons/heart';
import House from '@lucide/svelte/icons/house';
import List from '@lucide/svelte/icons/list';
import MapPin from '@lucide/svelte/icons/map-pin';
import Mountain from '@lucide/svelte/icons/mountain';
import Package from '@lucide/svelte/icons/package';
import Plane from '@lucide/svelte/icons/plane';
import Shirt from '@lucide/svelte/icons/shirt';
import Sprout from '@lucide/svelte/icons/sprout';
import Star from '@lucide/svelte/icons/star';
import Stethoscope from '@lucide/svelte/icons/stethoscope';
import Tag from '@lucide/svelte/icons/tag';
import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
import Users from '@lucide/svelte/icons/users';
import Wine from '@lucide/svelte/icons/wine';
import Wrench from '@lucide/svelte/icons/wrench';
import type { Component } from 'svelte';
import type { KindLook, Look } from '$lib/collections/look';
import type { Kind } from '$lib/model/kind';

/** What a list can have as its icon, by the name that is stored and read out. */
export const LIST_ICONS: Readonly<Record<string, Component>> = {
  List,
  Book: BookOpen,
  Plant: Sprout,
  House,
  Binoculars,
  Box: Package,
  Camera,
  Film,
  Game: Gamepad2,
  Wine,
  Cup: Coffee,
  Shirt,
  Tool: Wrench,
  Car,
  Bicycle: Bike,
  Plane,
  Place: MapPin,
  Mountain,
  Heart,
  Star,
  Gift,
  Briefcase,
  Stethoscope,
  People: Users
};

export const iconCalled = (name = ''): Component =>
  (Object.hasOwn(LIST_ICONS, name) && LIST_ICONS[name]) || List;

export const DEFINITION_LOOKS: Readonly<Partial<Record<string, KindLook>>> = {
  ownList: { icon: List },
  ownField: { icon: TextCursorInput },
  ownChoice: { icon: Tag },
  savedView: { icon: Bookmark }
};

export function listLook({ name, singular, fields, list }: Kind): Look {
  const labels = Object.values(fields).flatMap(({ own, label }) => (own ? label : []));
  const invitation = labels.length
    ? `Add the first ${singular}, or bring them in from a spreadsheet.`
    : `Add the first ${singular}. Under “Fields” you choose what to keep about each.`;
  return {
    about: labels.length
      ? labels.slice(0, 5).join(', ') + (labels.length > 5 ? ' and more.' : '.')
      : 'A list of your own.',
    hue: list?.hue ?? 45,
    kinds: { [name]: { icon: iconCalled(list?.icon), invitation } }
  };
}

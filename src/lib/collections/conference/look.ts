import CalendarClock from '@lucide/svelte/icons/calendar-clock';
import Users from '@lucide/svelte/icons/users';
import type { Look } from '../look';

export const look: Look = {
  about: 'A timetable of sessions, and each attendee’s own with its clashes marked.',
  hue: 285,
  kinds: {
    session: {
      icon: CalendarClock,
      invitation: 'Add sessions with their times, and they make a timetable.'
    },
    attendee: {
      icon: Users,
      byInitial: true,
      invitation: 'Add someone, and tick the sessions that they will go to.'
    }
  }
};

import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
import GraduationCap from '@lucide/svelte/icons/graduation-cap';
import Users from '@lucide/svelte/icons/users';
import type { Look } from '../look';

export const look: Look = {
  about: 'Courses, students and a grid of grades that you fill in by keyboard.',
  hue: 225,
  kinds: {
    course: {
      icon: GraduationCap,
      invitation: 'Add a course. Its page is the grid of its grades.'
    },
    courseStudent: {
      icon: Users,
      byInitial: true,
      invitation: 'Add students here or on a course’s page, or import a class list.'
    },
    assignment: { icon: ClipboardCheck },
    courseGrade: { icon: ClipboardCheck }
  }
};

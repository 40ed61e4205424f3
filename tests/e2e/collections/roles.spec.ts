import { expect, test } from '../fixtures';
import { button, field, link, made, rows, shareSpace } from '../steps';
import { addNew, goTo } from './steps';

test('lists and forms offer a viewer nothing, and a contributor only their own', async ({
  page: ada,
  newDevice
}) => {
  const [bob, cat] = [await newDevice(), await newDevice()];
  const ann = made('courseStudent', { name: 'Ann' });
  const course = made('course', { name: 'Art', students: [ann.id] });
  const ops = [ann, course, made('assignment', { course: course.id, name: 'Quiz' })];
  await shareSpace(
    ada,
    [
      [bob, 'viewer'],
      [cat, 'contributor']
    ],
    { ops, address: '/courses' }
  );

  await expect(rows(bob)).toHaveText(['Art']);
  await expect(link(bob, 'New course').or(button(bob, 'Select'))).toHaveCount(0);
  await link(bob, 'Art').click();
  await expect(field(bob, 'Ann, Quiz')).not.toBeEditable();
  await expect(field(bob, 'Add student').or(button(bob, 'Add assignment'))).toHaveCount(0);

  await button(cat, 'Select').click();
  await field(cat, 'Art').check();
  await expect(cat.getByText('1 of these is not yours to change.')).toBeVisible();
  await expect(button(cat, 'Delete')).toHaveCount(0);
  await goTo(cat, 'Students');
  await addNew(cat, 'student');
  await expect(field(cat, 'Art')).toBeDisabled();
});

import { readFile } from 'node:fs/promises';
import { expectAccessible } from '../accessible';
import { holdSaves } from '../faults/steps';
import { expect, test } from '../fixtures';
import { button, dialog, field, link, made, push, rows, shareSpace } from '../steps';
import { addNew, goTo, onServer, reconnect, startOffline } from './steps';

test('a teacher fills the grid by keyboard, and takes it to a spreadsheet', async ({ page }) => {
  const [ann, bo] = ['Ann', 'Bo'].map((name) => made('courseStudent', { name }));
  const course = made('course', { name: 'Art', students: [bo.id, ann.id] });
  const quiz = made('assignment', { course: course.id, name: 'Quiz' });
  await startOffline(page, 'Gradebook', { ops: [ann, bo, course, quiz] });
  await link(page, 'Art').click();
  await button(page, 'Add assignment').click();
  await field(dialog(page), 'Name').fill('=Essay');
  await button(dialog(page), 'Create').click();
  await expect(dialog(page)).toHaveCount(0);

  // Ann's 8 is corrected before it is saved, and that is nothing to review.
  const letSave = await holdSaves(page);
  await field(page, 'Ann, Quiz').click();
  await page.keyboard.type('8\n0\n7,5\nten\n');
  await expect(page.getByRole('alert')).toHaveText(
    'Bo, =Essay: Grade must be a number from 0 to 10000, a letter such as B+, “absent” or “excused”.'
  );
  await expect(field(page, 'Bo, =Essay')).toHaveValue('ten');
  await page.keyboard.press('Escape');
  for (const key of ['ArrowLeft', 'ArrowUp', '9', 'ArrowRight']) await page.keyboard.press(key);
  await expect(field(page, 'Ann, =Essay')).toBeFocused();
  await letSave();

  await field(page, 'Add student').fill('Cy');
  await page.keyboard.press('Enter');
  await expect(page.locator('tbody .average')).toHaveText(['8.25', '0', '–']);
  await expect(page.locator('tfoot td')).toHaveText(['4.5', '7.5', '']);
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await button(page, 'Grid as CSV').click();
  expect(await readFile(await (await download).path(), 'utf8')).toBe(
    "\ufeffStudent,Quiz,'=Essay,Average\r\nAnn,9,7.5,8.25\r\nBo,0,,0\r\nCy,,,\r\nAverage,4.5,7.5,\r\n"
  );

  // What is typed when the page is left is saved too.
  await field(page, 'Cy, Quiz').fill('5');
  await page.goBack();
  await push(page, [made('courseGrade', { assignment: quiz.id, student: bo.id, score: 3 })]);
  await reconnect(page);
  await expect(page.locator('[data-sync-state]')).toContainText('1 to review');
  const scores = async () => (await onServer(page, 'courseGrade')).map(({ score }) => score).sort();
  await expect.poll(scores).toEqual([0, 5, 7.5, 9]);
});

test('letters and absences are kept, and a student’s page has their grades', async ({ page }) => {
  const ann = made('courseStudent', { name: 'Ann' });
  const course = made('course', { name: 'Art', students: [ann.id] });
  const tasks = Object.entries({ Quiz: 10, Essay: undefined, Talk: 20, Trip: undefined }).map(
    ([name, outOf]) => made('assignment', { course: course.id, name, outOf })
  );
  await startOffline(page, 'Gradebook', { ops: [ann, course, ...tasks] });
  await link(page, 'Art').click();
  for (const [name, text] of Object.entries({ Quiz: '8', Essay: 'b+', Talk: 'absent' })) {
    await field(page, `Ann, ${name}`).fill(text);
    await page.keyboard.press('Enter');
  }
  await expect(field(page, 'Ann, Essay')).toHaveValue('B+');
  await expect(page.locator('tbody .average')).toHaveText('80%');

  await link(page, 'Ann').click();
  await expect(page.locator('b.average')).toHaveText('80%');
  for (const line of [/Quiz\s+8\s+out of 10/, /Essay\s+B\+/, /Talk\s+absent/]) {
    await expect(page.locator('dl').filter({ hasText: line })).toBeVisible();
  }
  await expectAccessible(page);
});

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
  await expect(link(bob, 'New course')).toHaveCount(0);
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

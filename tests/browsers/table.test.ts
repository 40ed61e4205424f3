import { inEachBrowser } from './browsers';

const column = (index: number) => `[role=rowgroup] [role=row]:has(a) > [aria-colindex="${index}"]`;

inEachBrowser(
  'a table is typed into, and a range is copied, pasted and undone',
  async ({ newDevice }) => {
    const device = await newDevice();
    await device.open('/owners?layout=table');
    await device.click('[role=gridcell]', 'Add owner');
    await device.keys(...'ada', 'Tab', ...'555', 'Enter');
    await device.sees(column(2), '555');

    await device.keys('ArrowUp', 'Shift+ArrowLeft', 'Control+c', 'ArrowDown', 'Control+v');
    await device.press('Add 1 row and paste');
    await device.sees(column(1), 'ada', 'ada');
    await device.sees(column(2), '555', '555');

    await device.keys('Control+z');
    await device.sees(column(1), 'ada');
  }
);

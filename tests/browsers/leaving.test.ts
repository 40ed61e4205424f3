import { inEachBrowser } from './browsers';
import { ROWS } from './steps';

/** Has the app read, and keeps that transaction busy for as long as the page lasts. */
function startEndlessRead(): Promise<void> {
  const { objectStore } = IDBTransaction.prototype;
  return new Promise((resolve) => {
    IDBTransaction.prototype.objectStore = function (name) {
      const store = objectStore.call(this, name);
      const readOn = (): void => {
        try {
          store.count().onsuccess = readOn;
        } catch {
          // It was aborted.
        }
      };
      if (name === 'outbox') {
        IDBTransaction.prototype.objectStore = objectStore;
        resolve(readOn());
      }
      return store;
    };
    dispatchEvent(new Event('focus'));
  });
}

inEachBrowser('a page that was left while reading holds up no edit', async ({ newDevice }) => {
  const device = await newDevice();
  await device.open('/pets');
  await device.sees('h1', 'Pets');
  await device.driver.run(startEndlessRead);

  await device.open('/pets/new');
  await device.fill({ Name: 'Rex' });
  await device.press('Create Pet');
  await device.sees('h1', 'Rex');

  // The page that was left still works. The form's address gave way to the pet's.
  await device.driver.run(() => history.back());
  await device.sees(ROWS, 'Rex');
});

import { inEachBrowser } from './browsers';
import { expectSync, installed, logIn, ROWS, signUp } from './steps';

inEachBrowser(
  'a list and a field are made offline, and reach a second device with their values',
  async ({ server, newDevice }) => {
    const first = await newDevice();
    await signUp(first);
    await installed(first);
    await server.stop();

    await first.open('/lists/new');
    await first.fill({ 'List name': 'Wines' });
    await first.press('Create list');
    await first.follow('Fields');
    await first.fill({ 'Field name': 'Price', Type: 'Number', Currency: 'EUR' });
    await first.press('Add field');
    await first.sees('main .name', 'Price');
    await first.fill({ 'Field name': 'Grape', Type: 'Choice' });
    await first.press('Add field');
    await first.sees('main .name', 'Price', 'Grape');
    await first.open('/lists/wines/new');
    await first.fill({ Name: 'Barolo', Price: '24.50', Grape: 'Nebbiolo' });
    await first.press('Create');
    await first.sees('main dd', '€24.50', 'Nebbiolo');

    await server.restart();
    await expectSync(first, 'synced');
    const second = await newDevice();
    await logIn(second);
    await second.open('/lists/wines');
    await second.sees(ROWS, 'Barolo');
    await second.follow('Barolo');
    await second.sees('main dd', '€24.50', 'Nebbiolo');
  }
);

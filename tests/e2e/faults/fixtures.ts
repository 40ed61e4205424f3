import type { BrowserContextOptions, Page } from '@playwright/test';
import { test as base } from '../fixtures';
import { Network } from './network';

export { expect } from '../fixtures';

export interface Device {
  page: Page;
  network: Network;
}

interface Fixtures {
  /** Opens a device with a network of its own, to the shared server unless `baseURL` is given. */
  connect(options?: BrowserContextOptions): Promise<Device>;
}

export const test = base.extend<Fixtures>({
  async connect({ newDevice, server }, use) {
    const networks: Network[] = [];
    await use(async ({ baseURL = server.url, ...options } = {}) => {
      const network = await Network.to(baseURL);
      networks.push(network);
      return { network, page: await newDevice({ ...options, baseURL: network.url }) };
    });
    for (const network of networks) network.close();
  }
});

import { chromium } from '@playwright/test';
import { serve } from '../../dist/cli/serve.js';
import { findBrowser } from '../../src/tooling/find-browser.js';
import { BROWSER_FLAGS } from '../browser/flags.js';

/** Lends `measure` a browser and the built site's address. */
export async function withSite(measure) {
  const site = await serve({ port: 0 });
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS });
  try {
    return await measure(browser, site.url);
  } finally {
    await browser.close();
    await site.close();
  }
}

/** From bits a second, and the round trip in ms. */
export function networkOf(down, latency, up = down) {
  return { offline: false, latency, downloadThroughput: down / 8, uploadThroughput: up / 8 };
}

/** The ms until a new page has drawn its first digits. The page is then closed. */
export async function timeToDigits(page, url, { network, slowdown }) {
  const tools = await page.context().newCDPSession(page);
  // The browser's own start must not be charged to the page.
  await page.waitForTimeout(1000);
  if (slowdown) await tools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  if (network) {
    await tools.send('Network.enable');
    await tools.send('Network.emulateNetworkConditions', network);
  }
  await page.goto(url, { waitUntil: 'commit' });
  const drawn = await page.waitForFunction(() => document.querySelector('[data-digit]') && performance.now());
  const time = await drawn.jsonValue();
  await page.close();
  return time;
}

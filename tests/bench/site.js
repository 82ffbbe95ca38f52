import { chromium } from '@playwright/test';
import { serve } from '../../dist/cli/serve.js';
import { findBrowser } from '../../src/tooling/find-browser.js';
import { BROWSER_FLAGS } from '../browser/flags.js';

/** Lends `measure` a browser and the built site's address. */
export async function withSite(measure, flags = []) {
  const site = await serve({ port: 0 });
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: [...BROWSER_FLAGS, ...flags],
  });
  try {
    return await measure(browser, site.url);
  } finally {
    await browser.close();
    await site.close();
  }
}

export function blankPage(browser) {
  return browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
}

/** From bits a second, and the round trip in ms. */
export function networkOf(down, latency, up = down) {
  return { offline: false, latency, downloadThroughput: down / 8, uploadThroughput: up / 8 };
}

/** Runs in every frame as it opens. */
function watchForDigits() {
  window.drawn = new Promise(function look(resolve) {
    if (document.querySelector('[data-digit]')) resolve(performance.timeOrigin + performance.now());
    else requestAnimationFrame(() => look(resolve));
  });
}

/** The ms until a new page has drawn its first digits, or until each of its frames has. */
export async function timeToDigits(browser, url, { network, slowdown } = {}) {
  const page = await blankPage(browser);
  await page.addInitScript(watchForDigits);
  const tools = await page.context().newCDPSession(page);
  // The browser's own start must not be charged to the page.
  await page.waitForTimeout(1000);
  if (slowdown) await tools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  if (network) {
    await tools.send('Network.enable');
    await tools.send('Network.emulateNetworkConditions', network);
  }
  await page.goto(url);
  const players = page.frames().length > 1 ? page.mainFrame().childFrames() : [page];
  const drawn = await Promise.all(
    players.map(async (player) => (await player.waitForFunction(() => window.drawn)).jsonValue()),
  );
  const opened = await page.evaluate(() => performance.timeOrigin);
  await page.close();
  return Math.max(...drawn) - opened;
}

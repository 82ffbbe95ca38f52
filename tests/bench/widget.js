import { chromium } from '@playwright/test';
import { serve } from '../../dist/cli/serve.js';
import { findBrowser } from '../../src/tooling/find-browser.js';
import { BROWSER_FLAGS } from '../browser/flags.js';
import { figure, median, printRow } from './measure.js';

const FILES = ['embed.html', 'embed-plain.html'];
/** Bits a second, and the round trip in ms. The processor is not slowed, since that would spare the workers. */
const NETWORKS = {
  'No delay': undefined,
  '1.6 Mbit/s, 150 ms': [1.6e6, 150],
  '400 kbit/s, 400 ms': [4e5, 400],
};

/** What packing the widget costs and saves, until its first digits are drawn. */
export async function run() {
  const site = await serve({ port: 0 });
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS });
  console.log(`\nThe widget in Chromium ${browser.version()}`);
  printRow(['Network', ...FILES, 'Ratio']);
  try {
    for (const [name, network] of Object.entries(NETWORKS)) {
      const times = FILES.map(() => []);
      for (let round = 0; round < 5; round++)
        for (const [at, file] of FILES.entries())
          times[at].push(await start(browser, site.url + file, network));
      const [packed, plain] = times.map(median);
      printRow([
        name,
        `${figure(packed / 1000)} s`,
        `${figure(plain / 1000)} s`,
        `${figure(packed / plain)}×`,
      ]);
    }
    return true;
  } finally {
    await browser.close();
    await site.close();
  }
}

async function start(browser, url, network) {
  const page = await browser.newPage();
  // The browser's own start must not be charged to the page.
  await page.waitForTimeout(1000);
  if (network) {
    const tools = await page.context().newCDPSession(page);
    const [bits, latency] = network;
    await tools.send('Network.enable');
    await tools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency,
      downloadThroughput: bits / 8,
      uploadThroughput: bits / 8,
    });
  }
  await page.goto(url, { waitUntil: 'commit' });
  const drawn = await page.waitForFunction(() => document.querySelector('[data-digit]') && performance.now());
  const time = await drawn.jsonValue();
  await page.close();
  return time;
}

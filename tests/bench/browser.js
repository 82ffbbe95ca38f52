import { installDriver } from './in-page.js';
import { figure, median } from './measure.js';
import { blankPage, networkOf, timeToDigits, withSite } from './site.js';

/** The product of two numbers this long takes over a million steps. */
const LONG = 750;
const SLOW_MACHINE = { slowdown: 4, network: networkOf(1.6e6, 150, 750e3) };

const report = (measure, value) => console.log(measure.padEnd(62) + value);

/** The stage, on long runs and on a slow machine. */
export function run() {
  return withSite(async (browser, url) => {
    console.log(`\nThe stage in Chromium ${browser.version()}, at 1366 × 768`);
    const isRight = await longRun(await stage(browser, url));
    await manyRuns(await stage(browser, url));
    await coldStart(browser, url);
    return isRight;
  });
}

async function stage(browser, url) {
  const page = await blankPage(browser);
  const tools = await page.context().newCDPSession(page);
  await page.goto(url);
  await page.waitForSelector('[data-step]');
  await page.evaluate(installDriver);
  return {
    page,
    drive: (name, ...args) => page.evaluate(([name, args]) => window.driver[name](...args), [name, args]),
    async megabytes() {
      await tools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await tools.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
  };
}

async function longRun({ page, drive, megabytes }) {
  for (const digits of [6, LONG, 10_000, 100_000, 500_000]) {
    const times = [];
    for (let round = 0; round < 5; round++) times.push(await drive('enter', digits, round));
    report(
      `Enter to the first step, ${figure(digits)} × ${figure(digits)} digits`,
      `${figure(median(times))} ms`,
    );
  }
  report('Elements on the page at that length', await page.locator('*').count());

  await drive('enter', 6, 9);
  const short = median(await drive('stepAround', 40));
  const before = await megabytes();
  await drive('enter', LONG, 9);
  const { last, value, factors } = await drive('finish');
  report(
    `Memory for each million of ${figure(last)} steps`,
    `${figure((((await megabytes()) - before) * 1e6) / last)} MB`,
  );
  const long = median(await drive('stepAround', Math.round(last / 2)));
  report('A step forward or back, 6 digits', `${figure(short)} ms`);
  report(`A step forward or back, ${LONG} digits`, `${figure(long)} ms (${figure(long / short)}×)`);
  const jumps = await drive(
    'jump',
    [0, 1, 0, 0.37, 0.99, 0.01, 0.62, 1, 0.5].map((share) => Math.round(share * last)),
  );
  report('The slowest of nine jumps, end to end among them', `${figure(Math.max(...jumps))} ms`);
  await page.close();
  return BigInt(value) === BigInt(factors[0]) * BigInt(factors[1]);
}

async function manyRuns({ page, drive, megabytes }) {
  const after = async (from, to) => {
    for (let round = from; round < to; round++) await drive('enter', 12, round);
    return megabytes();
  };
  const warm = await after(0, 100);
  const growth = (await after(100, 300)) - warm;
  report(
    'Growth over 200 more calculations',
    `${growth.toFixed(2)} MB, with ${page.workers().length} worker alive`,
  );
  await page.close();
}

async function coldStart(browser, url) {
  const times = [];
  for (let round = 0; round < 5; round++) times.push(await timeToDigits(browser, url, SLOW_MACHINE));
  report('A cold stage: 4× slower CPU, 1.6 Mbit/s, 150 ms round trip', `${figure(median(times) / 1000)} s`);
}

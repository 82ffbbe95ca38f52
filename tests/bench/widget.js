import { figure, median, printRow } from './measure.js';
import { networkOf, timeToDigits, withSite } from './site.js';

const FILES = ['embed.html', 'embed-plain.html'];
/** The processor is not slowed, since that would spare the workers. */
const NETWORKS = {
  'No delay': undefined,
  '1.6 Mbit/s, 150 ms': networkOf(1.6e6, 150),
  '400 kbit/s, 400 ms': networkOf(4e5, 400),
};

/** What packing the widget costs and saves, until its first digits are drawn. */
export function run() {
  return withSite(async (browser, url) => {
    console.log(`\nThe widget in Chromium ${browser.version()}`);
    printRow(['Network', ...FILES, 'Ratio']);
    for (const [name, network] of Object.entries(NETWORKS)) {
      const times = FILES.map(() => []);
      for (let round = 0; round < 5; round++)
        for (const [at, file] of FILES.entries())
          times[at].push(await timeToDigits(await browser.newPage(), url + file, { network }));
      const [packed, plain] = times.map(median);
      printRow([
        name,
        `${figure(packed / 1000)} s`,
        `${figure(plain / 1000)} s`,
        `${figure(packed / plain)}×`,
      ]);
    }
    return true;
  });
}

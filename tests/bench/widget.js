import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { figure, median, printRow } from './measure.js';
import { networkOf, timeToDigits, withSite } from './site.js';

const ROUNDS = 5;
const FILE = new URL('../../build/embed.html', import.meta.url);
const COPIES = { plain: '', gzip: '.gz', Brotli: '.br' };
const ENGINES = { JIT: [], 'No JIT': ['--js-flags=--jitless'] };
const SLOW_NETWORK = networkOf(1.6e6, 150);

/** The widget's size, and its time to the first digit beside the stage's. */
export async function run() {
  const sizes = Object.entries(COPIES).map(
    ([name, ending]) => `${figure(readFileSync(new URL(FILE + ending)).length / 1000)} KB ${name}`,
  );
  console.log(`\nThe widget: ${sizes.join(', ')}`);
  printRow([`First digit, median of ${ROUNDS}`, 'Stage', 'Widget', 'Six frames']);
  for (const [engine, flags] of Object.entries(ENGINES)) {
    await withSite(async (browser, stage) => {
      const widget = `${stage}embed.html`;
      await withHost(widget, (host) => compare(engine, browser, [stage, widget, host]));
      if (engine === 'JIT') await compare('JIT, 1.6 Mbit/s, 150 ms', browser, [stage, widget], SLOW_NETWORK);
    }, flags);
  }
  return true;
}

/** The pages take turns, so that a busy moment falls on all of them alike. */
async function compare(label, browser, urls, network) {
  const times = urls.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [at, url] of urls.entries()) times[at].push(await timeToDigits(browser, url, { network }));
  const [stage, ...others] = times.map(median);
  const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
  printRow([label, seconds(stage), ...others.map((ms) => `${seconds(ms)} (${(ms / stage).toFixed(2)}×)`)]);
}

/** Lends `measure` an author's page of six widgets. All are in sight, or the browser would put off drawing them. */
async function withHost(widget, measure) {
  const frames = [1, 2, 3, 4, 5, 6].map(
    (n) => `<iframe sandbox="allow-scripts" width="430" height="360" src="${widget}?q=4786+95${n}"></iframe>`,
  );
  const server = createServer((_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<!doctype html>${frames.join('')}`),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await measure(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}

import { join } from 'node:path';
import { runnerImport } from 'vite';
import { projectRoot } from '../../src/tooling/commands.js';
import { printRow } from './measure.js';
import { blankPage, withSite } from './site.js';

const LATER_CHECKS = 5;
const PATIENCE = { timeout: 300_000 };
const COMMENTS = { cpp: '//', py: '#' };

/** From a press of Check to the verdict, and from a press of Watch to the first step. */
export async function run() {
  const { module } = await runnerImport(join(projectRoot, 'src/tooling/tasks/folders.ts'));
  const tasks = await module.readTasks(
    join(projectRoot, 'src/lib/workshop/tasks'),
    join(projectRoot, 'lessons'),
  );
  const { solutions } = tasks.find(({ name }) => name === 'add');
  return withSite(async (browser, url) => {
    const both = [
      await measure(browser, url, 'cpp', solutions.cpp),
      await measure(browser, url, 'py', solutions.py),
    ];
    const row = (label, aim, pick) =>
      printRow([label, aim, ...both.map((times) => `${(pick(times) / 1000).toFixed(2)} s`)]);
    console.log();
    printRow(['The workshop', 'Aim for C++', 'C++', 'Python']);
    row('The first verdict', '15 s', ({ checks }) => checks[0]);
    row(`Later ones, slowest of ${LATER_CHECKS}`, '3 s', ({ checks }) => Math.max(...checks.slice(1)));
    row('The first step of Watch', '1 s', ({ watch }) => watch);
    return both.every(({ isRight }) => isRight);
  });
}

async function measure(browser, url, language, solution) {
  const page = await blankPage(browser);
  await page.goto(`${url}workshop/add/?code=${language}`);
  const verdict = page.locator('[data-verdict]');
  const checks = [];
  let isRight = true;
  for (let round = 0; round <= LATER_CHECKS; round++) {
    // The page does not build the same text twice.
    const buffer = Buffer.from(`${solution}\n${COMMENTS[language]} ${round}\n`);
    const name = `add-${round}.${language}`;
    await page.locator('input[type="file"]').setInputFiles({ name, mimeType: 'text/plain', buffer });
    await page.getByText(name).waitFor();
    checks.push(await timeFrom(page, 'check', '[data-verdict]'));
    isRight &&= (await verdict.getAttribute('data-verdict')) === 'passed';
  }
  const watch = await timeFrom(page, 'watch', '[data-step]');
  await page.close();
  return { checks, watch, isRight };
}

/** The ms from a press of a button until something is on the page. */
async function timeFrom(page, action, selector) {
  const pressed = await page.locator(`[data-action="${action}"]`).evaluate((button) => {
    const now = performance.now();
    button.click();
    return now;
  });
  const seen = await page.waitForFunction(
    (wanted) => document.querySelector(wanted) && performance.now(),
    selector,
    PATIENCE,
  );
  return (await seen.jsonValue()) - pressed;
}

import { readFileSync } from 'node:fs';
import { BUILD, expect, test } from './hosts.ts';
import { expectResult } from './player.ts';

const WIDGET = readFileSync(`${BUILD}/embed.html`, 'utf8');
const MIDDLE = WIDGET.lastIndexOf('receive("') + 5000;

async function open(page, listen, html, headers = {}) {
  const { url } = await listen((_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html', ...headers }).end(html),
  );
  await page.goto(`${url}?q=999+1&step=end`);
}

for (const file of ['embed.html', 'embed-plain.html']) {
  test(`${file} obeys commands sent on the frame’s load event, once each`, async ({
    page,
    host,
    baseURL,
  }) => {
    await host(`<script>
        const start = (frame) => [{ type: 'longhand:load', q: '12*34', lang: 'ro' }, { type: 'longhand:next' }, { type: 'longhand:next' }]
          .forEach((command) => frame.contentWindow.postMessage(command, '*'));
      </script><iframe sandbox="allow-scripts" src="${baseURL}${file}" onload="start(this)"></iframe>`);
    const frame = page.locator('iframe').contentFrame();
    await expect(frame.locator('[data-step]')).toHaveAttribute('data-step', '2');
    await expect(frame.locator('html')).toHaveAttribute('lang', 'ro');
    await page.evaluate(() => frames[0].postMessage({ type: 'longhand:go', step: 'end' }, '*'));
    await expectResult(frame, '408');
    const events = await page.evaluate(() => heard.filter(({ type }) => type));
    expect(events.filter(({ type }) => type === 'longhand:ready')).toHaveLength(1);
    expect(events.filter(({ step, last }) => step > 2 && step !== last)).toEqual([]);
  });
}

test('needs no eval, and leaves no notice or unpacking worker behind', async ({ page, listen }) => {
  const policy =
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; worker-src blob:";
  await open(page, listen, WIDGET, { 'Content-Security-Policy': policy });
  await expectResult(page, '1000');
  await expect(page.getByText('Longhand…')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(1);
});

test('where workers are forbidden, it still unpacks to say that it cannot calculate', async ({
  page,
  listen,
}) => {
  await open(page, listen, WIDGET, { 'Content-Security-Policy': "worker-src 'none'" });
  await expect(page.getByRole('alert')).toContainText('The browser stopped this calculation');
});

for (const [name, html] of [
  ['cut short', WIDGET.slice(0, MIDDLE)],
  ['altered', `${WIDGET.slice(0, MIDDLE)}AAAAAAAA${WIDGET.slice(MIDDLE + 8)}`],
  ['not base 64', `${WIDGET.slice(0, MIDDLE)}?${WIDGET.slice(MIDDLE)}`],
]) {
  test(`a copy that is ${name} says so`, async ({ page, listen }) => {
    await open(page, listen, html);
    await expect(page.getByRole('alert')).toContainText('damaged or cut short');
  });
}

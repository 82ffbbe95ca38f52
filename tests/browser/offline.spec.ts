import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { BUILD, expect, saved, test } from './hosts.ts';
import { expectResult, expectStep } from './player.ts';

test.use({ serviceWorkers: 'allow' });

const PREFIX = 'school/maths/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const { version } = JSON.parse(readFileSync(join(BUILD, '_app/version.json'), 'utf8'));

/** The built site under a prefix. Its second release has another version, and other names for its scripts. */
async function publish(listen) {
  const site = { isNew: false };
  const { url, stop } = await listen((request, response) => {
    const path = request.url.split('?')[0].replace(/\/$/, '/index.html');
    const file = join(BUILD, path.slice(PREFIX.length).replace('/immutable/new/', '/immutable/'));
    const isWithdrawn = site.isNew && /\/immutable\/(?!new\/)/.test(path);
    if (!path.startsWith(`/${PREFIX}`) || isWithdrawn || !existsSync(file))
      return response.writeHead(404).end();
    const type = TYPES[extname(file)];
    response.writeHead(200, {
      'Content-Type': type ?? 'application/octet-stream',
      'Cache-Control': 'no-store',
    });
    if (!site.isNew || !type) return response.end(readFileSync(file));
    const text = readFileSync(file, 'utf8');
    response.end(text.replaceAll(version, 'second').replaceAll('_app/immutable/', '_app/immutable/new/'));
  });
  return Object.assign(site, { url: url + PREFIX, stop });
}

async function visit(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

test('after one visit, under a prefix, every page works with the server gone', async ({ page, listen }) => {
  const site = await publish(listen);
  await visit(page, site.url);
  site.stop();
  const failed = [];
  page.on(
    'requestfailed',
    (request) => /REFUSED|FAILED/.test(request.failure().errorText) && failed.push(request.url()),
  );

  const files = readdirSync(BUILD, { recursive: true, withFileTypes: true })
    .filter(
      (entry) =>
        entry.isFile() &&
        !/service-worker|embed-plain|version\.json|env\.js|cyrillic|greek|vietnamese|\.(br|gz)$/.test(
          entry.name,
        ),
    )
    .map((entry) =>
      join(entry.parentPath, entry.name)
        .slice(BUILD.length + 1)
        .replaceAll('\\', '/'),
    );
  expect(files).toContain('embed.html');
  const missing = await page.evaluate(
    async (paths) =>
      (
        await Promise.all(
          paths.map((path) =>
            fetch(`${path}?any=1`).then(
              () => [],
              () => [path],
            ),
          ),
        )
      ).flat(),
    files,
  );
  expect(missing).toEqual([]);

  await page.goto(`${site.url}embed.html?q=2^10&step=end`);
  await expectResult(page, '1024');
  await page.goto(`${site.url}?q=12*12&step=end`);
  await expectResult(page, '144');
  await page.getByRole('button', { name: 'Share' }).click();
  await expectResult(page.frameLocator('iframe'), '144');
  expect(readFileSync(await saved(page, 'Download for offline use'), 'utf8')).toContain('content="q=12');
  expect(failed).toEqual([]);
});

test('moves to a new version without breaking an open page, then drops the old', async ({ page, listen }) => {
  const site = await publish(listen);
  await visit(page, `${site.url}?q=4786+957&step=3`);
  await expect(page.getByText('new version')).toHaveCount(0);
  site.isNew = true;
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(page.getByText('A new version of Longhand is ready.')).toBeVisible({ timeout: 15_000 });

  // This script is fetched only now, and the server no longer has it.
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await page.keyboard.press('Escape');

  site.stop();
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(page.locator('link[href*="immutable/new/"]').first()).toBeAttached();
  await expectStep(page, 3);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([`longhand /${PREFIX} second`]);
  await expect(page.getByText('new version')).toHaveCount(0);
});

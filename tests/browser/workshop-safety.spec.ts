import { expect, test } from './hosts.ts';

const MARKUP = '<img src=/x onerror=self.touched=1>';

/** Python can run any JavaScript in its worker, so the fence is tried with that. It prints what came of each attempt. */
function pythonThatRuns(script) {
  const whole = `{
    self.said = [];
    const attempt = (name, act) => {
      try { act(); said.push(name + ' tried') } catch { said.push(name + ' refused') }
    };
    ${script}
  }`;
  return `import js
from pyodide.ffi import to_js
blob = js.Blob.new(to_js([${JSON.stringify(whole)}]), type="text/javascript")
js.importScripts(js.URL.createObjectURL(blob))
print(*js.said, sep=", ")`;
}

/** The workshop's free desk in one language, beside a server that notes what it is asked for. */
async function openDesk(page, listen, code) {
  const asked = [];
  const { url } = await listen((request, response) => {
    asked.push(request.url);
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.end();
  });
  await page.goto(`/workshop/?code=${code}`);
  const editor = page.locator('.cm-content');
  const [headline, output] = [page.locator('.headline'), page.locator('[data-output]')];
  const button = page.locator('[data-action="run"]');

  async function run(source) {
    await editor.fill(source);
    await button.click();
    await expect(button).toHaveAttribute('aria-disabled', 'false', { timeout: 120_000 });
  }

  return {
    url,
    output,
    run,

    /** The page's own request comes after any by the program, and shows that the server counts. */
    async expectNoRequests() {
      await page.evaluate((address) => fetch(address), `${url}page`);
      expect.soft(asked).toEqual(['/page']);
    },

    async expectText(source) {
      await run(source);
      await expect.soft(output).toContainText(MARKUP);
      await expect.soft(page.locator('.result img')).toHaveCount(0);
    },

    async expectEnds(sources) {
      for (const [source, words] of sources)
        await test.step(source, async () => {
          await run(source);
          await expect.soft(headline).toHaveClass(/endless/);
          await expect.soft(page.locator('.fault')).toContainText(words);
        });
    },

    async expectDraftAfterReload(text) {
      await page.reload();
      await expect(editor).toContainText(text);
    },
  };
}

test.describe.configure({ timeout: 300_000 });

test('a Python program is fenced in, and cannot hang the page', async ({ page, listen }) => {
  const desk = await openDesk(page, listen, 'py');

  await test.step('the network, the page and stored data', async () => {
    await page.evaluate(() => {
      self.heard = [];
      self.channel = new BroadcastChannel('page');
      self.channel.onmessage = self.onmessage = ({ data }) => self.heard.push(data);
    });
    await desk.run(
      pythonThatRuns(`const url = '${desk.url}';
      attempt('fetch', () => fetch(url + 'fetch', { mode: 'no-cors' }).catch(() => {}));
      attempt('import', () => import(url + 'import').catch(() => {}));
      attempt('socket', () => new WebSocket(url.replace('http', 'ws') + 'socket'));
      attempt('events', () => new EventSource(url + 'events'));
      attempt('font', () => new FontFace('a', 'url(' + url + 'font)').load().catch(() => {}));
      attempt('worker', () => new Worker(URL.createObjectURL(new Blob(['fetch("' + url + 'worker")']))));
      attempt('script', () => importScripts(url + 'script'));
      attempt('request', () => { const r = new XMLHttpRequest(); r.open('GET', url + 'request', false); r.send() });
      said.push('origin ' + origin);
      attempt('message', () => { postMessage('message'); new BroadcastChannel('page').postMessage('broadcast') });
      attempt('document', () => parent.document.title);
      attempt('drafts', () => localStorage.length);
      attempt('database', () => indexedDB.open('planted'));
      attempt('caches', () => caches.open('planted'));`),
    );
    await expect.soft(desk.output).toContainText(/fetch tried.*script refused, request refused/);
    await expect
      .soft(desk.output)
      .toContainText(
        'origin null, message tried, document refused, drafts refused, database refused, caches refused',
      );
  });

  await test.step('markup', async () => {
    await desk.expectText(`print("${MARKUP}"); raise ValueError("${MARKUP}")`);
  });

  await desk.expectEnds([
    ['while True:\n  try:\n    while True: pass\n  except: pass', /loop/i],
    ['while True: print("a" * 999)', /print/i],
    ['a = []\nwhile True: a.append([0] * 10**7)', /memory/i],
    ['print(sum(range(10**12)))', /loop/i],
  ]);

  // By now, whatever was sent has had seconds to arrive.
  await desk.expectNoRequests();
  const traces = await page.evaluate(async () => [
    ...self.heard,
    ...(await caches.keys()).filter((name) => name === 'planted'),
    ...(await indexedDB.databases()).filter(({ name }) => name === 'planted'),
  ]);
  expect.soft(traces).toEqual([]);
  await desk.expectDraftAfterReload('print(sum(range(10**12)))');
});

test('a C++ program is fenced in, and cannot hang the page', async ({ page, listen }) => {
  const desk = await openDesk(page, listen, 'cpp');
  const program = (body, head = '') =>
    `#include <stdio.h>\n#include <stdlib.h>\n${head}\nint main() { ${body} }`;

  await test.step('it is given nothing of the browser to call', async () => {
    const head = '__attribute__((import_module("env"), import_name("fetch"))) void get(const char*);';
    await desk.run(program(`puts("started"); get("${desk.url}import");`, head));
    await expect.soft(page.locator('.result')).toContainText(/env|fetch/);
    await expect.soft(page.locator('.result')).not.toContainText('started');
  });

  await test.step('markup', async () => {
    await desk.expectText(program(`fopen("${desk.url}file", "r"); puts("${MARKUP}");`));
  });

  await desk.expectEnds([
    [program('for (;;) {}'), /loop/i],
    [program('for (;;) printf("%999d", 1);'), /print/i],
    [program('for (;;) malloc(10000000);'), /memory/i],
  ]);

  await desk.expectNoRequests();
  await desk.expectDraftAfterReload('malloc(10000000)');
});

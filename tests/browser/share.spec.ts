import jsQR from 'jsqr';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, saved, test } from './hosts.ts';
import { expectResult, expectStep, open, player, sentence, type } from './player.ts';

const share = (page) => page.getByRole('button', { name: 'Share' }).click();

/** Decodes an image as the browser would show it. */
function pixelsOf(page, bytes, type = 'image/png') {
  return page.evaluate(
    async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const { width, height } = image;
      const pen = new OffscreenCanvas(width, height).getContext('2d');
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, width, height);
      const colours = new Set(new Uint32Array(data.buffer));
      const hex = (colour) =>
        [0, 8, 16].map((shift) => ((colour >> shift) & 255).toString(16).padStart(2, '0')).join('');
      return { width, height, colours: [...colours].map(hex), data: width < 300 ? [...data] : [] };
    },
    `data:${type};base64,${bytes.toString('base64')}`,
  );
}

test('gives the link and its QR code, and warns of loopback', async ({ page, baseURL }) => {
  await open(page, 'q=4786+957&step=3');
  await share(page);
  const link = await page.getByRole('textbox', { name: 'Link to this step' }).inputValue();
  expect(link).toMatch(new RegExp(`^${baseURL}\\?q=4786.*957&step=3$`));
  await expect(page.getByText('works only on this computer')).toBeVisible();
  const { data, width, height } = await pixelsOf(
    page,
    await page.getByRole('img', { name: 'QR code' }).screenshot(),
  );
  expect(jsQR(Uint8ClampedArray.from(data), width, height).data).toBe(link);
});

test('the preview follows the choices, and the snippet works in another page', async ({ page, host }) => {
  await open(page, 'q=4786+957&step=3');
  await share(page);
  await page.getByLabel('Show').selectOption('list');
  await page.getByLabel('Buttons').uncheck();
  const check = async () => {
    const frame = page.frameLocator('iframe');
    await expectStep(frame, 3);
    await expect(frame.locator('[data-view]')).toHaveAttribute('data-view', 'list');
    await expect(frame.getByRole('button', { name: 'Next' })).toHaveCount(0);
    await expect(frame.getByRole('textbox', { name: 'Calculation' })).toBeVisible();
  };
  await check();
  await host(await page.getByLabel('HTML to paste').inputValue());
  await check();
});

test('saves the picture with its sentence and colours, as SVG and as PNG', async ({ page }) => {
  test.slow();
  await open(page, 'q=4786+957&step=3&theme=dark');
  const words = await sentence(page).textContent();
  await share(page);
  const svg = await saved(page, 'Picture as SVG');
  const png = await pixelsOf(page, readFileSync(await saved(page, 'Picture as PNG')));
  const drawn = await pixelsOf(page, readFileSync(svg), 'image/svg+xml');
  expect(png.width).toBe(2 * drawn.width);
  // The page, a panel, and the tint of a carry.
  for (const { colours } of [png, drawn])
    expect(colours).toEqual(expect.arrayContaining(['14161c', '1d2029', '4a2a17']));
  expect(readFileSync(svg, 'utf8')).not.toMatch(/var\(--|url\("(?!data:)/);
  await page.goto(pathToFileURL(svg).href);
  const written = (await page.locator('text').allTextContents()).join('');
  expect(written.replace(/\s/g, '')).toContain(words.replace(/\s/g, ''));
});

test('the downloaded copy opens on this very step, with no network', async ({ page, context }) => {
  await open(page, 'q=5/11&precision=4&step=6&views=paper');
  const words = await sentence(page).textContent();
  await share(page);
  const copy = await saved(page, 'Download for offline use');
  await context.setOffline(true);
  await page.goto(pathToFileURL(copy).href);
  await expectStep(page, 6);
  await expect(sentence(page)).toHaveText(words);
  await page.keyboard.press('End');
  await expectResult(page, '0.4545');
});

test('says when a link is too long for a QR code or for anything, and the copy still holds it', async ({
  page,
}) => {
  await open(page, `q=${'7'.repeat(1100)}+1&views=paper`);
  await share(page);
  await expect(page.getByText('too long for a QR code')).toBeVisible();
  await page.keyboard.press('Escape');

  const q = `${'7'.repeat(100_001)} + 1`;
  await type(page, q);
  await expect(page.getByText('too long to link')).toBeVisible();
  await share(page);
  await expect(page.getByText('too long for a link')).toBeVisible();
  await page.goto(pathToFileURL(await saved(page, 'Download for offline use')).href);
  await expect(player(page)).toHaveAttribute('data-step', '0');
  const held = await page.getByRole('textbox', { name: 'Calculation' }).inputValue();
  expect(held.replaceAll(' ', '') === q.replaceAll(' ', '')).toBe(true);
});

import { expect } from '@playwright/test';

export const editor = (page) => page.getByRole('textbox', { name: 'Your program' });
export const action = (page, name) => page.locator(`[data-action="${name}"]`);
export const button = (page, name) => page.getByRole('button', { name, exact: true });

export async function openSource(page, name, text) {
  await page
    .locator('[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await expect(page.getByText(`“${name}”`)).toBeVisible();
}

/** Goes by the site's links, so that the loaded compilers stay. With no task, it stops at the list. */
export async function walkTo(page, task) {
  await page.getByRole('link', { name: 'Workshop', exact: true }).click();
  await page.getByRole('heading', { name: 'Free desk' }).waitFor();
  if (!task) return;
  await page.locator(`li a[href$="/${task}/"]`).click();
  await page.locator(`[data-task="${task}"]`).waitFor();
}

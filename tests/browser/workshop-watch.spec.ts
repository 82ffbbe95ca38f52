import { readFileSync } from 'node:fs';
import { expect, test } from './hosts.ts';
import { action, editor, openSource, walkTo } from './workshop.ts';

const SLOW = { timeout: 200_000 };

const LOSES_CARRIES = `a = [int(ch) for ch in reversed(input())]
b = [int(ch) for ch in reversed(input())]
n = max(len(a), len(b))
a += [0] * (n - len(a))
b += [0] * (n - len(b))
c = []
for i in range(n):
    c.append((a[i] + b[i]) % 10)
if a[-1] + b[-1] > 9:
    c.append(1)
print("".join(map(str, reversed(c))))
`;

test('programs in C++ and Python play on their failing inputs', async ({ page }) => {
  test.setTimeout(420_000);
  const sentence = page.locator('[data-narration]');
  const litLine = page.locator('[data-view="code"] [aria-current="step"]');

  async function watchToEnd(task, name, source) {
    await walkTo(page, task);
    await openSource(page, name, source);
    await action(page, 'check').click();
    await expect(page.locator('[data-failing-input]')).toBeVisible(SLOW);
    await action(page, 'watch').click();
    await page.locator('[data-step="0"]').press('End', SLOW);
  }

  await page.goto('./workshop/');
  await editor(page).waitFor();

  await watchToEnd('add-list', 'add-nodes.cpp', readFileSync('tests/workshop/programs/add-nodes.cpp'));
  await expect(sentence).toContainText('p is null');
  await expect(litLine).toContainText('carry += p->digit;');
  await expect(page.locator('[data-pointer="p"]')).toHaveText('p = nullptr');
  await expect(page.locator('[data-view="list"] [data-register="b"] [data-digit]')).toHaveText(['1', '0']);
  await page.keyboard.press('Home');
  await expect(page.locator('[data-view="list"] [data-digit]')).toHaveCount(0);

  await watchToEnd('add', 'loses-carries.py', LOSES_CARRIES);
  await expect(sentence).toContainText(/from c\[1\] should be/);
  await expect(page.locator('[data-view="list"]')).toHaveCount(0);
  await action(page, 'blame').click();
  await expect(litLine).toContainText('c.append((a[i] + b[i]) % 10)');
  await expect(sentence).toContainText('c[1] becomes');
  await expect(page.locator('[data-variable="i"]')).toHaveText('i = 1');
  await expect(page.locator('[data-register="a"] [data-pointer="i"]')).toBeVisible();
  await expect(page.locator('[data-register="c"] [data-digit]')).toHaveCount(2);
  await page.keyboard.press('ArrowLeft');
  await expect(page.locator('[data-register="c"] [data-digit]')).toHaveCount(1);
});

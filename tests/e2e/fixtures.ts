import { test as base, expect } from '@playwright/test';

/** Any script error, failed request or request to another origin fails the test that caused it. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures from this pattern
  baseURL: ({}, use) => use(process.env.KIBITZ_TEST_URL),
  page: async ({ page }, use) => {
    const troubles = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('response', (response) => response.status() >= 400 && troubles.push(response.url()));
    page.on(
      'request',
      (request) =>
        /^https?:\/\/(?!127\.0\.0\.1|localhost)/.test(request.url()) && troubles.push(request.url()),
    );
    await use(page);
    expect(troubles).toEqual([]);
  },
});

export { expect };

export const viewer = (page, name) => page.locator(`kibitz-viewer[name="${name}"]`);
export const button = (within, name) => within.getByRole('button', { name });
export const current = (within) => within.locator('.kb-move[aria-current]');
export const pieceOn = (within, square) => within.locator(`.kb-live [data-square="${square}"]`);

export async function hydrated(page, name) {
  const found = viewer(page, name);
  await found.locator('.kb-live').scrollIntoViewIfNeeded();
  await expect(found.locator('.kb-controls > button').first()).not.toHaveAttribute('disabled');
  return found;
}

export async function chooseFromMenu(within, name) {
  await within.getByLabel('More').click();
  await button(within, name).click();
}

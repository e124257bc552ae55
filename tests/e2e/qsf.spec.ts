import { REAL_QSF } from '../support/records.ts';
import { button, chooseFromMenu, current, expect, test, viewer } from './fixtures.ts';

test('a link moves the page’s board when that shows its line', async ({ page }) => {
  await page.goto('/quincala/');
  await page.getByRole('link', { name: 'The third turn' }).click();
  const line = viewer(page, 'line');
  await expect(line.locator('.kb-live .kb-leg-number')).toHaveText(['1', '2', '3', '4', '5', '6', '7', '8']);
  await expect(line.locator('.kb-live .kb-path')).toHaveCount(3);
  await expect(page.locator('kibitz-viewer')).toHaveCount(1);
});

test('a link to another line opens a board of its own', async ({ page }) => {
  await page.goto('/quincala/');
  await page.getByRole('link', { name: '<=QSF' }).click();
  await expect(page.locator('kibitz-viewer')).toHaveCount(2);
  await expect(current(viewer(page, 'line'))).toHaveCount(0);
});

test('a board opens in place, comes back after a reload, and closes', async ({ page }) => {
  await page.goto('/sub/link/');
  const link = page.getByRole('link', { name: '<=QSF' });
  await link.click();
  const opened = page.locator('p:has(a) + kibitz-viewer');
  await expect(current(opened)).toContainText('2. 46–36');
  await expect(opened.locator('.kb-pane')).toHaveCSS('position', 'sticky');
  await page.keyboard.press('ArrowLeft');
  await expect(page).toHaveURL(/\/sub\/link\/#QSF;.*758484x46/);
  await page.reload();
  await expect(current(opened)).toContainText('1. 75–84');
  await link.click();
  await expect(current(opened)).toContainText('2. 46–36');
  await button(opened, 'Close').click();
  await expect(opened).toHaveCount(0);
  await expect(link).toBeFocused();
});

test('in a new tab a link goes to view/', async ({ page, context }) => {
  await page.goto('/sub/link/');
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: '<=QSF' }).click({ modifiers: ['ControlOrMeta'] }),
  ]);
  await expect(tab).toHaveURL(/\/sub\/view\/#QSF;0\.1&Quincala;/);
  await expect(current(tab)).toContainText('2. 46–36');
  await expect(page.locator('kibitz-viewer')).toHaveCount(0);
});

test('view/ takes a string pasted from an e-mail, and the board rotates', async ({ page }) => {
  await page.goto('/view/');
  await page
    .getByLabel('Paste a QSF string, a link')
    .fill(`> ${REAL_QSF.slice(0, 29)}\n> ${REAL_QSF.slice(29)}`);
  await button(page, 'Open').click();
  await button(page, 'Forward').click();
  const origin = page.locator('.kb-live .kb-origin');
  await expect(origin).toHaveAttribute('cx', '234');
  await chooseFromMenu(page, 'Rotate');
  await expect(origin).toHaveAttribute('cx', '162');
});

test('view/ says what is wrong with a string, and keeps its title text', async ({ page }) => {
  await page.goto('/view/#<=QSF;0.1&Quincala;35;7584*;0.1&Title;<b>');
  await expect(page.locator('.kb-fault')).toContainText('“*” is not a coordinate');
  await expect(page.locator('.kb-title')).toHaveText('<b');
});

import { current, expect, hydrated, pieceOn, test, viewer } from './fixtures.ts';

test('a row lays its play, with the rack and each word’s part', async ({ page }) => {
  await page.goto('/duplicate/diplikata/');
  const game = await hydrated(page, 'game');
  await game.getByRole('cell', { name: 'F10' }).click();
  await expect(game.locator('.kb-live .kb-fresh')).toHaveCount(5);
  await expect(pieceOn(game, 'F12')).toHaveClass(/kb-blank/);
  await expect(game.locator('.kb-live .kb-rack')).toHaveAttribute(
    'aria-label',
    'Rack: N, N, O, blank, R, F, T',
  );
  await expect(game.locator('.kb-live .kb-parts')).toHaveText('FR(E)NN 19 + FE 13');
});

test('a proposal is shown in the place of the play', async ({ page }) => {
  await page.goto('/duplicate/club/');
  const game = await hydrated(page, 'game');
  await game.getByRole('cell', { name: 'H8' }).click();
  await expect(pieceOn(game, 'H13')).toContainText('T');
  await expect(pieceOn(game, 'H4')).toHaveCount(0);
  await expect(game.locator('.kb-live .kb-play')).toContainText('Proposed by B');
});

test('a sheet drives the board that it names, and follows it', async ({ page }) => {
  await page.goto('/features/');
  const sheet = page.locator('.kb-show-sheet').first();
  await sheet.getByRole('link', { name: '2', exact: true }).click();
  const club = viewer(page, 'club');
  await expect(current(club)).toHaveText('2');
  await club.getByRole('link', { name: '1', exact: true }).click();
  await sheet.scrollIntoViewIfNeeded();
  await expect(current(sheet)).toHaveText('1');
});

test('a sheet by itself gets a board when a row is chosen', async ({ page }) => {
  await page.goto('/sub/sheet/');
  await expect(page.locator('.kb-board')).toHaveCount(0);
  await page.getByRole('link', { name: '2', exact: true }).click();
  await expect(pieceOn(page, 'I3')).toContainText('W');
});

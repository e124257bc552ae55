import { button, chooseFromMenu, current, expect, hydrated, pieceOn, test, viewer } from './fixtures.ts';

test('the buttons step through the game, and each move is announced', async ({ page }) => {
  await page.goto('/chess/opera/');
  const opera = await hydrated(page, 'opera');
  await button(opera, 'Forward').click();
  await expect(pieceOn(opera, 'e4')).toHaveAttribute('href', /#wP$/);
  await expect(pieceOn(opera, 'e2')).toHaveCount(0);
  await button(opera, 'Last').click();
  await expect(current(opera)).toHaveText('17. Rd8#');
  await expect(opera.locator('p[aria-live]')).toHaveText('17. White, rook d8, checkmate');
  await expect(button(opera, 'Forward')).toHaveAttribute('aria-disabled', 'true');
  await button(opera, 'Back').click();
  await expect(pieceOn(opera, 'b8')).toHaveAttribute('href', /#bN$/);
  await button(opera, 'First').click();
  await expect(opera.locator('.kb-live use')).toHaveCount(32);
});

test('a variation is entered by click or key, and left again', async ({ page }) => {
  await page.goto('/chess/opera/');
  const opera = await hydrated(page, 'opera');
  await opera.getByRole('link', { name: '8. Qxb7' }).click();
  await expect(pieceOn(opera, 'b7')).toHaveAttribute('href', /#wQ$/);
  for (const [key, move] of [
    ['ArrowRight', 'Qb4+'],
    ['ArrowLeft', '8. Qxb7'],
    ['ArrowUp', '8. Nc3!'],
    ['ArrowDown', '8. Qxb7'],
    ['End', 'Bxb4+'],
  ]) {
    await page.keyboard.press(key);
    await expect(current(opera)).toHaveText(move);
  }
  await button(opera, 'Back to the game').click();
  await expect(current(opera)).toHaveText('8. Nc3!');
});

test('the address reopens the position, with its arrows', async ({ page, context }) => {
  await page.goto('/chess/opera/');
  await (await hydrated(page, 'opera')).getByRole('link', { name: '6. Bc4' }).click();
  await expect(page).toHaveURL(/#opera:6$/);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(current(other)).toHaveText('6. Bc4');
  await expect(other.locator('.kb-live .kb-shape')).toHaveCount(3);
  await expect(other.locator('.kb-live use')).toHaveCount(28);
  await expect(other.locator('.kb-live svg')).toBeInViewport({ ratio: 0.9 });
});

test('the menu copies a link', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/sub/two/');
  const two = await hydrated(page, 'two');
  await chooseFromMenu(two, 'Copy a link');
  await expect(button(two, 'Link copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/\/sub\/two\/#two:0$/);
});

test('each board has its own position and side, and keys act on the focused one', async ({ page }) => {
  await page.goto('/sub/two/');
  const [one, two] = [await hydrated(page, 'one'), await hydrated(page, 'two')];
  await two.locator('.kb-viewer').focus();
  await page.keyboard.press('ArrowRight');
  await expect(current(two)).toHaveText('1. d4');
  await expect(current(one)).toHaveCount(0);
  await expect(pieceOn(two, 'a1')).toHaveAttribute('y', '0');
  await chooseFromMenu(two, 'Flip');
  await expect(pieceOn(two, 'a1')).toHaveAttribute('y', '315');
  await expect(pieceOn(one, 'a1')).toHaveAttribute('y', '315');
});

test('autoplay runs to the end', async ({ page }) => {
  await page.goto('/sub/two/');
  const one = await hydrated(page, 'one');
  await chooseFromMenu(one, 'Play through');
  await expect(button(one, 'Pause')).toBeVisible();
  await expect(current(one)).toHaveText('2. Nf3');
  await expect(button(one, 'Pause')).toHaveCount(0);
});

for (const [reducedMotion, slid] of [
  ['no-preference', ['e4']],
  ['reduce', []],
]) {
  test(`pieces slide, unless the reader prefers not: ${reducedMotion}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    await page.addInitScript(() => {
      window.slid = [];
      Element.prototype.animate = function () {
        window.slid.push(this.dataset.square);
      };
    });
    await page.goto('/sub/two/');
    const one = await hydrated(page, 'one');
    await button(one, 'Forward').click();
    await expect(current(one)).toHaveText('1. e4');
    expect(await page.evaluate(() => window.slid)).toEqual(slid);
  });
}

test('a board far down waits until a link or the reader gets there', async ({ page }) => {
  const scripts = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  await page.goto('/sub/far/', { waitUntil: 'networkidle' });
  expect(scripts).toHaveLength(1);
  await page.getByRole('link', { name: 'Go', exact: true }).click();
  const low = viewer(page, 'low');
  await expect(pieceOn(low, 'e5')).toBeInViewport();
  await expect(low.locator('.kb-live .kb-status')).toContainText(/White 05:00.*Black 04:58/);
});

test('on a phone the board stays in view above the current move', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/chess/opera/');
  const opera = await hydrated(page, 'opera');
  await opera.locator('.kb-viewer').focus();
  for (let ply = 0; ply < 24; ply++) await page.keyboard.press('ArrowRight');
  await expect(current(opera)).toHaveText('12… Rd8');
  await expect(current(opera)).toBeInViewport();
  const [board, move] = [await opera.locator('.kb-pane').boundingBox(), await current(opera).boundingBox()];
  expect(board.y).toBeCloseTo(0, 0);
  expect(move.y).toBeGreaterThan(board.height);
});

test('a record’s text stays text', async ({ page }) => {
  await page.goto('/sub/evil/');
  await expect((await hydrated(page, 'game')).locator('.kb-note')).toHaveText(
    '</script><script>document.title=1</script>',
  );
  await expect(page).toHaveTitle(/^<img src=x/);
});

import { folderWith, removeFolders, startDev, writeFiles } from '../support/folders.ts';
import { button, current, expect, hydrated, test } from './fixtures.ts';

test('dev follows changes to articles and included files, and shows faults', async ({ page }) => {
  const include = '\n\n```pgn id=x src=_game.pgn\n```\n';
  const folder = folderWith({
    'a.md': `First text.${include}`,
    'b.mdx': `MDX.${include}`,
    '_game.pgn': '1. e4 {one}',
  });
  const server = await startDev(folder);
  try {
    await page.goto(`${server.url}a/`);
    await button(await hydrated(page, 'x'), 'Forward').click();
    await expect(current(page)).toHaveText('1. e4');

    writeFiles(folder, { 'a.md': `Second text.${include}` });
    await expect(page.getByText('Second text.')).toBeVisible();
    writeFiles(folder, { '_game.pgn': '1. e4 {two}' });
    await expect(page.locator('.kb-note')).toHaveText('two');

    await page.goto(`${server.url}b/`, { waitUntil: 'networkidle' });
    writeFiles(folder, { '_game.pgn': '1. e4 e4', 'Été à Paris.md': 'A new page.' });
    await expect(page.locator('.kb-fault')).toContainText('_game.pgn:1:7');
    expect(server.stderr).toContain('_game.pgn:1:7: error');

    await page.goto(server.url);
    await page.getByRole('link', { name: 'Été à Paris' }).click();
    await expect(page.getByText('A new page.')).toBeVisible();
  } finally {
    server.stop();
    removeFolders();
  }
});

import { siteText } from '#text/site';
import { type ListedGame, SITE_TABLES } from '../../components/site-tables.ts';
import { gameKey, isSound } from '../markdown/games.ts';
import { encodePath, shortHash, slugPath } from './addresses.ts';
import { gamePages, panelsOf } from './game-pages.ts';
import { type Entry, entryOf, type Page } from './pages.ts';

const blocksOf = ({ body }: Page) => body?.article.slots.flatMap((slot) => slot.blocks) ?? [];

/** A game that stands only in an article gets pages under it, if it has more to show than its moves. */
function addArticleGames(pages: Map<string, Page>, base: string, own: Map<string, Page>): Entry[] {
  const added: Entry[] = [];
  for (const article of [...pages.values()]) {
    for (const block of blocksOf(article)) {
      if (block.kind !== 'viewer' || !block.game || panelsOf(block.game).length < 2) continue;
      const key = gameKey(block.game);
      if (!own.has(key)) {
        const plain = article.path + slugPath(block.island.name);
        const isTaken = [...pages.keys(), 'games/', 'records/', 'view/'].some((path) =>
          path.startsWith(plain),
        );
        const { record } = block.island;
        const titled = {
          ...block.game,
          record: record.untitled ? { ...record, title: article.title } : record,
        };
        const made = gamePages(isTaken ? `${plain.slice(0, -1)}-${shortHash(key)}/` : plain, base, titled);
        for (const page of made) pages.set(page.path, page);
        own.set(key, made[0]);
        added.push(entryOf(made[0]));
      }
      block.island.pages = base + encodePath(own.get(key)?.path ?? '');
    }
  }
  return added;
}

/** Adds `games/` and `records/`, and fills the tables that articles ask for. Returns the pages added. */
export function addSiteTables(pages: Map<string, Page>, base: string, gameFiles: Entry[]): Entry[] {
  const own = new Map<string, Page>();
  for (const page of pages.values()) {
    if (!page.game || panelsOf(page.game).length < 2) continue;
    const key = gameKey(page.game);
    if (!own.has(key)) own.set(key, page);
  }
  const entries = [...gameFiles, ...addArticleGames(pages, base, own)];
  const games = [...own.values()].flatMap(({ game, path }): ListedGame[] =>
    game && isSound(game) ? [{ record: game.record, url: base + encodePath(path) }] : [],
  );
  const asked = [...pages.values()].flatMap(blocksOf).filter((block) => block.kind === 'table');
  for (const block of asked) block.games = games;

  const add = (id: keyof typeof SITE_TABLES, title: string, lists?: Page['lists']): Entry => {
    const path = `${id}/`;
    // An author's article at that address introduces the table.
    const page = pages.get(path) ?? { path, title, facts: [] };
    const hasTable = games.some(SITE_TABLES[id].covers) || id === 'records';
    const isShown = blocksOf(page).some((block) => block.kind === 'table' && block.id === id);
    pages.set(path, {
      ...page,
      lists,
      blocks: hasTable && !isShown ? [{ kind: 'table', id, games }] : undefined,
    });
    return { path, title, facts: [] };
  };
  const gamesPage = add(
    'games',
    siteText.games,
    entries.length > 0 ? [{ heading: siteText.allGames, entries }] : undefined,
  );
  const recordsPage = add('records', SITE_TABLES.records.title);
  return [
    ...(entries.length > 0 ? [gamesPage] : []),
    ...(games.some(SITE_TABLES.records.covers) ? [recordsPage] : []),
  ];
}

import { basename, extname } from 'node:path';
import { siteText } from '#text/site';
import { START } from '../core/tree.ts';
import { type CheckedGame, faultsOf } from '../markdown/games.ts';
import { gamePaths } from './addresses.ts';
import { entryOf, type Page } from './pages.ts';

/** `club-night_2.pgn` is called "Club night 2". */
export function titleOfFile(file: string): string {
  const words = basename(file, extname(file))
    .normalize()
    .replace(/_|(?<!\d)-|-(?!\d)/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function gamePage(path: string, { record, reports }: CheckedGame): Page {
  const island = {
    name: 'game',
    record,
    at: record.opensAt ?? START,
    show: 'game',
    rotation: 0,
    untitled: true,
    faults: faultsOf(reports),
  } as const;
  const facts = record.result ? [record.result, ...record.facts] : record.facts;
  return { path, title: record.title, facts, date: record.date, blocks: [{ kind: 'viewer', island }] };
}

/** The file's own page first: its game, or the list of its games, which then follow. */
export function gameFilePages(file: string, path: string, games: CheckedGame[]): [Page, ...Page[]] {
  const [first] = games;
  if (first && games.length === 1) return [gamePage(path, first)];
  const paths = gamePaths(path, games);
  const pages = games.map((game, index) => gamePage(paths[index] ?? path, game));
  const entries = pages.map(entryOf);
  const all = { path, title: titleOfFile(file), facts: [siteText.gameCount(games.length)] };
  const linked = pages.map((page, index) => ({
    ...page,
    neighbours: { previous: entries[index - 1], all, next: entries[index + 1] },
  }));
  return [{ ...all, lists: [{ entries }] }, ...linked];
}

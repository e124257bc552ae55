import type { ComponentType, VNode } from 'preact';
import { recordsText } from '#text/records';
import type { GameRecord } from '../src/core/record.ts';
import { isComparable, type PublishedGame } from '../src/games/words/records.ts';
import { wordsRules } from '../src/games/words/rules.ts';
import { GamesPlayed } from './sheets/GamesPlayed.tsx';
import { Records } from './sheets/Records.tsx';

/** A game with the URL of its own page, which is empty where it has none. */
export interface ListedGame {
  record: GameRecord;
  url: string;
}

/** A table over all the games of a site. It is drawn by the build alone, and never hydrated. */
interface SiteTable {
  /** The game whose stylesheet it needs. */
  game: string;
  title: string;
  covers(game: ListedGame): boolean;
  Table: ComponentType<{ games: ListedGame[] }>;
}

const covers = (game: ListedGame) =>
  game.record.game === wordsRules.id && isComparable(game as PublishedGame);

const wordsTable = (title: string, Table: (props: { games: PublishedGame[] }) => VNode): SiteTable => ({
  game: wordsRules.id,
  title,
  covers,
  Table: ({ games }) => Table({ games: games.filter(covers) as PublishedGame[] }),
});

/** By the name that `show=` takes, which is also the address of the table's page. */
export const SITE_TABLES = {
  games: wordsTable(recordsText.played.title, GamesPlayed),
  records: wordsTable(recordsText.title, Records),
};

export type SiteTableId = keyof typeof SITE_TABLES;

export const isSiteTable = (name: string | undefined): name is SiteTableId =>
  Object.hasOwn(SITE_TABLES, name ?? '');

import type { Rules } from '../../core/game.ts';
import type { GameRecord } from '../../core/record.ts';

export const BLANK = '?';

/** A letter as it lies on the board. */
export interface Tile {
  face: string;
  blank?: true;
  /** Joker games: the real tile that took a blank's place. */
  swapped?: true;
}

export interface WordTile extends Tile {
  /** Laid by this play, not already on the board. */
  placed?: true;
}

/** Where a word starts, counted from 0 at the top left. */
export interface Place {
  row: number;
  column: number;
  down: boolean;
}

export interface Play extends Place {
  tiles: WordTile[];
  /** Each word that the play forms, the main one first. */
  words: [word: string, score: number][];
  /** For using a whole rack. */
  bonus?: number;
  score: number;
}

export interface RackTile {
  /** `?` for a blank. */
  face: string;
  /** New in this round, not part of the leave. */
  drawn?: true;
}

export interface Proposal {
  player: string;
  kind: 'play' | 'score' | 'invalid' | 'pass' | 'absent';
  /** For a play: which variation of the round holds it. Players who found the same play share one. */
  variation?: number;
  /** For an invalid proposal: what was handed in, and why it scores nothing. */
  written?: { place: string; word: string };
  reason?: string;
  score: number;
  seconds?: number;
  warnings?: number;
  /** Bonuses and penalties, each with its sign. */
  adjustments?: number[];
  total: number;
}

/** A round of the main line, or one proposal for it as a variation. */
export interface Round {
  number: number;
  rack: RackTile[];
  redraw?: true;
  chosen?: true;
  play?: Play;
  /** The sum of the plays on the board. */
  total: number;
  proposals: Proposal[];
  /** In a variation: the players who proposed this play. */
  by?: string[];
}

export interface Player {
  acronym: string;
  name: string;
}

export interface WordsSetup {
  tileSet: string;
  values: Record<string, number>;
  /** One string a row. See `PREMIUMS`. */
  layout: string[];
  rackSize: number;
  players: Player[];
  joker?: true;
  demonstration?: true;
}

/** The squares, row by row. */
export type WordsPosition = readonly (Tile | undefined)[];
export type WordsRecord = GameRecord<WordsSetup, Round>;

export interface Premium {
  on: 'letter' | 'word';
  times: number;
}

export const PREMIUMS: Record<string, Premium> = {
  d: { on: 'letter', times: 2 },
  t: { on: 'letter', times: 3 },
  q: { on: 'letter', times: 4 },
  D: { on: 'word', times: 2 },
  T: { on: 'word', times: 3 },
  Q: { on: 'word', times: 4 },
};

export const premiumAt = (layout: string[], square: number): Premium | undefined =>
  PREMIUMS[layout[Math.floor(square / layout.length)]?.charAt(square % layout.length) ?? ''];

export const sideOf = (position: WordsPosition): number => Math.sqrt(position.length);

/** The square of a word's tile number `index`. */
export const squareOf = ({ row, column, down }: Place, index: number, side: number): number =>
  row * side + column + index * (down ? side : 1);

export const rowName = (row: number): string => String.fromCharCode(65 + row);

export const squareName = (square: number, side: number): string =>
  rowName(Math.floor(square / side)) + ((square % side) + 1);

/** `H8` is across and `8H` is down; the letter is the row. */
export const placeName = ({ row, column, down }: Place): string =>
  down ? `${column + 1}${rowName(row)}` : `${rowName(row)}${column + 1}`;

export const spell = (tiles: readonly Tile[]): string =>
  tiles.map((tile) => (tile.blank ? `(${tile.face})` : tile.face)).join('');

export function layPlay(position: WordsPosition, play: Play): WordsPosition {
  const squares = [...position];
  for (const [index, { face, blank, swapped, placed }] of play.tiles.entries()) {
    if (placed)
      squares[squareOf(play, index, sideOf(position))] = swapped ? { face, swapped } : { face, blank };
  }
  return squares;
}

export const wordsRules: Rules<WordsSetup, Round, WordsPosition> = {
  id: 'words',
  start: ({ layout }) => new Array(layout.length ** 2).fill(undefined),
  apply: (position, { play }) => (play ? layPlay(position, play) : position),
  names: (_, round) => (round?.by ?? []).map((player) => `${round?.number}.${player}`),
};

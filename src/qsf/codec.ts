import type { Reading } from '../core/game.ts';
import type { GameRecord } from '../core/record.ts';
import type { Qsf } from './envelope.ts';

/** How one game puts its lines into QSF. */
export interface QsfCodec<Setup = unknown, Move = unknown> {
  /** The first field of the game's section. */
  name: string;
  /** The id of the game's rules. */
  game: string;
  /** Offsets in the result count from the start of the string's body. */
  read(qsf: Qsf, section: number, options: Readonly<Record<string, string>>): Reading<Setup, Move>;
  /** The record as a string; with an address, one that opens there. */
  write(record: GameRecord<Setup, Move>, address?: string): Qsf;
  /** Where on `board` the position of `link` is, if the board shows the link's line. */
  locate(board: GameRecord<Setup, Move>, link: GameRecord<Setup, Move>): string | undefined;
}

import type { Diagnostic } from './diagnostic.ts';
import type { GameRecord } from './record.ts';
import type { Source } from './source.ts';

/** The light half of a game: all that a page needs to step through a record. */
export interface Rules<Setup = unknown, Move = unknown, Position = unknown> {
  id: string;
  start(setup: Setup): Position;
  /** Returns a new position; the old one stays as it is. */
  apply(position: Position, move: Move): Position;
  /** Other names than its address by which an author may ask for a position: `12...`, `12.Nf3`. */
  names?(position: Position, move: Move | undefined): string[];
}

/** One game out of a text. It has a record even when it has errors: the moves up to the fault. */
export interface Reading<Setup = unknown, Move = unknown> {
  record: GameRecord<Setup, Move>;
  diagnostics: Diagnostic[];
  /** Where the game starts in the text. */
  offset: number;
  /** Tells this game from others, whatever notes are added to it. */
  identity: string;
  /** The game's own fields for `kibitz check --json`. */
  summary: Record<string, unknown>;
}

export interface ReadContext {
  /** Fence options that the format declares as its own. */
  options?: Readonly<Record<string, string>>;
  /** Opens a file that the record names, or says why it cannot. */
  include?(path: string): Source | string;
}

/** The heavy half of a game: a way of writing it down. */
export interface Format {
  /** Also the language of its fences and of its highlighting grammar. */
  id: string;
  extensions: string[];
  /** Names of the fence options that it reads. */
  options?: string[];
  /** Whether a text with no file name looks like this format. */
  detect(text: string): boolean;
  /** Gives at least one reading, if only to carry the message that there is no game. */
  read(text: string, context?: ReadContext): Reading[];
}

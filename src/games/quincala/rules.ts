import type { Rules } from '../../core/game.ts';
import type { GameRecord } from '../../core/record.ts';
import type { Qsf } from '../../qsf/envelope.ts';

/** The clicks of one turn, as far as a position of the record shows them. */
export interface Turn {
  number: number;
  /** From the turn's start: the diamond that it leaves and the end of each leg, such as `75`, `84`. */
  path: string[];
  /** A second click on the last diamond ended the turn early. */
  stopped?: true;
  /** The load point cuts this turn in two, and this is the second part. */
  continued?: true;
  /** Clicks from the start of the game to here. */
  clicks: number;
}

export interface QuincalaSetup {
  /** The lowest and the highest coordinate that the grid needs. */
  low: number;
  high: number;
  /** The whole string, for writing it back. */
  qsf: Qsf;
}

/** Without a rule set, a position is the paths so far. */
export type QuincalaPosition = { turn: Turn; earlier: QuincalaPosition } | undefined;
export type QuincalaRecord = GameRecord<QuincalaSetup, Turn>;

export const pointOf = (click: string): [number, number] => [
  Number.parseInt(click.charAt(0), 36),
  Number.parseInt(click.charAt(1), 36),
];

export const quincalaRules: Rules<QuincalaSetup, Turn, QuincalaPosition> = {
  id: 'quincala',
  start: () => undefined,
  apply: (position, turn) => ({ turn, earlier: turn.continued ? position?.earlier : position }),
};

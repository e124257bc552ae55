import type { GameRecord } from '../../src/core/record.ts';

export type Show = 'game' | 'board' | 'sheet';

/** All that a viewer shows. The build renders it, and the page carries it as JSON to hydrate from. */
export interface Island {
  name: string;
  record: GameRecord;
  /** The address at which it opens. */
  at: string;
  show: Show;
  rotation: number;
  autoplay?: boolean;
  /** A sheet that drives another board of the page names it here. */
  follows?: string;
  player?: string;
  caption?: string;
  /** Set where the page's own heading is the game's title. */
  untitled?: boolean;
  /** Why the record stops short. */
  faults?: string[];
}

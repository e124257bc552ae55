import type { Solution, WordsPosition } from '../rules.ts';
import type { TileSet } from '../tile-sets.ts';

/** What a page asks of the solver's worker. */
export interface SolveRequest {
  id: number;
  /** The URL of the compiled word list, and the words that count besides. */
  list: string;
  extra: string[];
  set: TileSet;
  position: WordsPosition;
  rack: string[];
  /** Words to look up, each as its faces. */
  words: string[][];
}

export interface Solved {
  solutions: Solution[];
  /** Those of the words asked about that are not in the list. */
  unknown: string[][];
}

export interface SolveAnswer {
  id: number;
  /** Absent if the list could not be loaded. */
  solved?: Solved;
}

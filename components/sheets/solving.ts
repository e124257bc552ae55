import { useContext } from 'preact/hooks';
import type { MoveNode } from '../../src/core/record.ts';
import type { Step } from '../../src/core/tree.ts';
import { checkPlay } from '../../src/games/words/placement.ts';
import {
  facesOf,
  layPlay,
  type Play,
  type Round,
  type Solution,
  titleCase,
  type WordsPosition,
} from '../../src/games/words/rules.ts';
import type { SolveAnswer, Solved, SolveRequest } from '../../src/games/words/solver/request.ts';
import { AssetFolder } from '../viewer/game-view.ts';
import type { SheetProps } from './ProposalCells.tsx';

let worker: Worker | undefined;
let asked = 0;
const waiting = new Map<number, (solved: Solved | undefined) => void>();

function startWorker(assetFolder: string): Worker {
  const started = new Worker(`${assetFolder}solver.js`, { type: 'module' });
  started.onmessage = ({ data }: MessageEvent<SolveAnswer>) => {
    waiting.get(data.id)?.(data.solved);
    waiting.delete(data.id);
  };
  started.onerror = () => {
    worker = undefined;
    for (const settle of waiting.values()) settle(undefined);
    waiting.clear();
  };
  return started;
}

export const positionBefore = ({ tree }: SheetProps, node: MoveNode<Round>): WordsPosition =>
  (tree.stepOf(node).previous ?? tree.start).position;

/** Solves a round in a worker. Nothing is loaded until the first call; undefined if loading fails. */
export function useSolver(list: SheetProps) {
  const assetFolder = useContext(AssetFolder);
  return (node: MoveNode<Round>, words: string[][] = []): Promise<Solved | undefined> => {
    const { set, wordList } = list.record.setup;
    const request: SolveRequest = {
      id: ++asked,
      list: assetFolder + wordList?.file,
      extra: wordList?.extra ?? [],
      set,
      position: positionBefore(list, node),
      rack: facesOf(node.move),
      words,
    };
    worker ??= startWorker(assetFolder);
    worker.postMessage(request);
    return new Promise((settle) => waiting.set(request.id, settle));
  };
}

/** A play that was not made, as a step that the board can show in the round's place. */
export function ghostStep(list: SheetProps, node: MoveNode<Round>, play: Play): Step<Round, WordsPosition> {
  const { address, previous } = list.tree.stepOf(node);
  const { number, rack, total, turn } = node.move;
  const move: Round = {
    number,
    rack,
    play,
    total,
    proposals: [],
    turn: turn && { ...turn, kind: 'play', totals: previous?.node?.move.turn?.totals ?? [0, 0] },
  };
  return {
    address,
    position: layPlay(positionBefore(list, node), play),
    node: { key: node.key, move },
    previous,
    choices: [],
    inVariation: true,
  };
}

export function playOf(list: SheetProps, node: MoveNode<Round>, solution: Solution): Play | undefined {
  const { set } = list.record.setup;
  const tiles = Array.from(solution.word.matchAll(/(\()?(\p{Lu}[^\p{Lu}()]*)/gu), ([, blank, written]) => ({
    face: set.faces.find((face) => titleCase(face) === written) ?? '',
    blank: blank ? (true as const) : undefined,
  }));
  const play = checkPlay(set, positionBefore(list, node), facesOf(node.move), solution, tiles);
  return 'score' in play ? play : undefined;
}

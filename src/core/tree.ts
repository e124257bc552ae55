import type { Rules } from './game.ts';
import type { GameRecord, MoveNode } from './record.ts';

/** The address of the position before the first move. */
export const START = '0';

/** A position of a record, linked to its neighbours. */
export interface Step<Move = unknown, Position = unknown> {
  /** `12b` on the main line; `12b-1-14` for move 14 of the first variation on 12b. */
  address: string;
  position: Position;
  node?: MoveNode<Move>;
  previous?: Step<Move, Position>;
  next?: Step<Move, Position>;
  /** This move and those that may be played instead of it, the main one first. */
  choices: Step<Move, Position>[];
  inVariation: boolean;
}

export interface GameTree<Move = unknown, Position = unknown> {
  start: Step<Move, Position>;
  /** The end of the main line. */
  end: Step<Move, Position>;
  steps: Map<string, Step<Move, Position>>;
  stepOf(node: MoveNode<Move>): Step<Move, Position>;
}

export function buildTree<Setup, Move, Position>(
  rules: Rules<Setup, Move, Position>,
  record: GameRecord<Setup, Move>,
): GameTree<Move, Position> {
  type OwnStep = Step<Move, Position>;
  const start: OwnStep = {
    address: START,
    position: rules.start(record.setup),
    choices: [],
    inVariation: false,
  };
  const steps = new Map([[START, start]]);
  const byNode = new Map<MoveNode<Move>, OwnStep>();

  function addLine(
    nodes: MoveNode<Move>[],
    from: OwnStep,
    prefix: string,
    firstChoices?: OwnStep[],
  ): OwnStep {
    let previous = from;
    for (const node of nodes) {
      const siblings = previous === from ? firstChoices : undefined;
      const step: OwnStep = {
        address: prefix + node.key,
        position: rules.apply(previous.position, node.move),
        node,
        previous,
        choices: siblings ?? [],
        inVariation: prefix !== '',
      };
      step.choices.push(step);
      if (!siblings) previous.next = step;
      steps.set(step.address, step);
      byNode.set(node, step);
      for (const [index, variation] of (node.variations ?? []).entries()) {
        addLine(variation.moves, previous, `${step.address}-${index + 1}-`, step.choices);
      }
      previous = step;
    }
    return previous;
  }

  const end = addLine(record.moves, start, '');
  return { start, end, steps, stepOf: (node) => byNode.get(node) ?? start };
}

/** The moves from the start to a step. */
export function pathTo<Move>(step: Step<Move>): MoveNode<Move>[] {
  const path: MoveNode<Move>[] = [];
  for (let each: Step<Move> | undefined = step; each?.node; each = each.previous) path.push(each.node);
  return path.reverse();
}

/** The end of the line that a step is on. */
export function endOf<Move, Position>(step: Step<Move, Position>): Step<Move, Position> {
  let end = step;
  while (end.next) end = end.next;
  return end;
}

/** The record with the line that ends at `end` as its main line. */
export function lineTo<Setup, Move>(
  record: GameRecord<Setup, Move>,
  end: Step<Move>,
): GameRecord<Setup, Move> {
  if (end.node === record.moves.at(-1)) return record;
  return { ...record, moves: pathTo(end), result: undefined, ending: undefined, outro: [] };
}

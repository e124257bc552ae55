import type { Step } from './tree.ts';

export type Motion = 'first' | 'back' | 'forward' | 'last' | 'previousChoice' | 'nextChoice';

function farthest<S>(from: S, neighbour: (step: S) => S | undefined): S | undefined {
  let reached: S | undefined;
  for (let step = neighbour(from); step; step = neighbour(step)) reached = step;
  return reached;
}

/** Where a motion leads, or undefined if it leads nowhere. `last` stays within the current line. */
export function follow<Move, Position>(
  step: Step<Move, Position>,
  motion: Motion,
): Step<Move, Position> | undefined {
  switch (motion) {
    case 'first':
      return farthest(step, (each) => each.previous);
    case 'back':
      return step.previous;
    case 'forward':
      return step.next;
    case 'last':
      return farthest(step, (each) => each.next);
    case 'previousChoice':
      return step.choices[step.choices.indexOf(step) - 1];
    case 'nextChoice':
      return step.choices[step.choices.indexOf(step) + 1];
  }
}

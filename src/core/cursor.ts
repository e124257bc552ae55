import { endOf, type Step } from './tree.ts';

export type Motion =
  'first' | 'previousStop' | 'back' | 'forward' | 'nextStop' | 'last' | 'previousChoice' | 'nextChoice';

function farthest<S>(
  from: S,
  neighbour: (step: S) => S | undefined,
  stopsAt?: (step: S, last: S) => boolean,
) {
  let reached: S | undefined;
  for (let step = neighbour(from); step; step = neighbour(step)) {
    if (stopsAt?.(step, reached ?? from)) return step;
    reached = step;
  }
  return reached;
}

/**
 * Where a motion leads, or undefined if it leads nowhere. `last` stays within the current line.
 * `stops` are the addresses of the load point and the branch point; a variation's own fork is a stop too.
 */
export function follow<Move, Position>(
  step: Step<Move, Position>,
  motion: Motion,
  stops: readonly (string | undefined)[] = [],
): Step<Move, Position> | undefined {
  switch (motion) {
    case 'first':
      return farthest(step, (each) => each.previous);
    case 'previousStop':
      return farthest(
        step,
        (each) => each.previous,
        (each, last) => each.next !== last || stops.includes(each.address),
      );
    case 'back':
      return step.previous;
    case 'forward':
      return step.next;
    case 'nextStop':
      return farthest(
        step,
        (each) => each.next,
        (each) => stops.includes(each.address),
      );
    case 'last':
      return step.next && endOf(step);
    case 'previousChoice':
      return step.choices[step.choices.indexOf(step) - 1];
    case 'nextChoice':
      return step.choices[step.choices.indexOf(step) + 1];
  }
}

/** The position at the beginning of a turn of the current line. Every key starts with its turn's number. */
export function startOfTurn(step: Step, turn: number): Step | undefined {
  let found: Step | undefined;
  for (let each = endOf(step); each.previous; each = each.previous) {
    if (Number.parseInt(each.node?.key ?? '', 10) === turn) found = each.previous;
  }
  return found;
}

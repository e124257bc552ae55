import type { Motion } from '../../src/core/cursor.ts';
import type { Step } from '../../src/core/tree.ts';

export type Action = Motion | 'turn' | 'play';

const ACTIONS: Record<string, Action> = {
  ArrowLeft: 'back',
  ArrowRight: 'forward',
  ArrowUp: 'previousChoice',
  ArrowDown: 'nextChoice',
  Home: 'first',
  End: 'last',
  f: 'turn',
  r: 'turn',
  ' ': 'play',
};

/** Leaves a key to the browser wherever it has a job of its own: in a field, on a button, for scrolling. */
export function actionOfKey(event: KeyboardEvent, step: Step): Action | undefined {
  const target = event.target as Element;
  if (event.altKey || event.ctrlKey || event.metaKey || target.matches('input, textarea, select, .kb-scroll'))
    return undefined;
  const action = ACTIONS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (action === 'play' && target.matches('button, summary')) return undefined;
  return action?.endsWith('Choice') && step.choices.length < 2 ? undefined : action;
}

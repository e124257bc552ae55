import { view as chess } from './boards/chess/view.tsx';
import { view as quincala } from './boards/quincala/view.tsx';
import { view as words } from './boards/words/view.ts';
import type { GameView } from './viewer/game-view.ts';

/** Every game's view, for the build. Pages load theirs one by one. */
export const VIEWS: GameView[] = [chess, words, quincala];

export function viewOf(game: string): GameView {
  const view = VIEWS.find(({ rules }) => rules.id === game);
  if (!view) throw new Error(`No view is registered for the game "${game}".`);
  return view;
}

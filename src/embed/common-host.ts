import type { GameView } from '../../components/viewer/game-view.ts';
import type { Stage } from '../../components/viewer/stage.ts';
import { makeAnchor } from '../core/anchor.ts';

export const strings = () => import('../../components/tools/strings.ts');

export const picture = async (game: string, markup: string): Promise<string> =>
  (await import('./picture.ts')).picture(game, markup);

/** A position of the published game goes by its board's name, if that has one, and any other by its QSF string. */
export const fragmentOf = async (view: GameView, stage: Stage, board: string | undefined): Promise<string> =>
  board && stage.line.get().published
    ? `#${makeAnchor(board, stage.cursor.get())}`
    : (await strings()).currentFragment(view, stage);

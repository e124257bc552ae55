/** @jsxImportSource preact */
import { quincalaText as text } from '#text/quincala';
import {
  type QuincalaPosition,
  type QuincalaSetup,
  quincalaRules,
  type Turn,
} from '../../../src/games/quincala/rules.ts';
import { anyView } from '../../viewer/game-view.ts';
import { type LabelProps, MoveList } from '../../viewer/MoveList.tsx';
import { QuincalaBoard } from './QuincalaBoard.tsx';

const Label = ({ move }: LabelProps<Turn>) => (
  <>
    {`${move.number}. ${move.path.join('–')}`}
    {move.stopped && <abbr title={text.stop}>{'\u00A0■'}</abbr>}
  </>
);

export const view = anyView<QuincalaSetup, Turn, QuincalaPosition>({
  rules: quincalaRules,
  turnStep: 1,
  Board: QuincalaBoard,
  Status: () => <p>{text.pathsOnly}</p>,
  Moves: (props) => <MoveList {...props} Label={Label} />,
  announce: (turn) => text.turn(turn.number, turn.path, !!turn.stopped),
  hasOwnStart: () => false,
});

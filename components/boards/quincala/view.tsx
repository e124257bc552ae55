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
import { QuincalaBoard, UNIT } from './QuincalaBoard.tsx';

const Label = ({ move }: LabelProps<Turn>) => (
  <>
    {`${move.number}. ${move.path.join('–') || text.pass}`}
    {move.stopped && <abbr title={text.stop}>{'\u00A0■'}</abbr>}
    {move.taken?.map((point) => ` ×${point}`).join('')}
  </>
);

export const view = anyView<QuincalaSetup, Turn, QuincalaPosition>({
  rules: quincalaRules,
  unit: UNIT,
  takesRuleSets: true,
  Board: QuincalaBoard,
  Status: ({ setup, step }) => (
    <p>
      {setup.hasRules ? text.ruledBy(setup.name) : step.position.towers ? text.authorsPieces : text.pathsOnly}
    </p>
  ),
  Moves: (props) => <MoveList {...props} Label={Label} />,
  announce: (turn) => text.turn(turn.number, turn.path, !!turn.stopped, turn.taken),
  hasOwnStart: ({ towers }) => !!towers,
});

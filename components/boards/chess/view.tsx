/** @jsxImportSource preact */
import { useContext } from 'preact/hooks';
import { chessText as text } from '#text/chess';
import { glyphSign, judgesMove, leadsMove, whitesGlyph } from '../../../src/games/chess/glyphs.ts';
import {
  type ChessMove,
  type ChessPosition,
  type ChessSetup,
  chessRules,
  isBlack,
  moveNumber,
  numberLabel,
} from '../../../src/games/chess/rules.ts';
import { AssetFolder, anyView } from '../../viewer/game-view.ts';
import { type LabelProps, MoveList } from '../../viewer/MoveList.tsx';
import { ChessBoard, type ChessBoardProps } from './ChessBoard.tsx';
import { isWhite, pieceUrl, UNIT } from './geometry.ts';

const meaningOf = (nag: number) => text.glyphs[whitesGlyph(nag)];

const glyphs = (nags: number[], before: string, after = '') =>
  nags.map((nag, index) => (
    <abbr key={index} title={meaningOf(nag)}>
      {before + glyphSign(nag) + after}
    </abbr>
  ));

function Label({ move, resumes }: LabelProps<ChessMove>) {
  const { ply, san, nags = [] } = move;
  return (
    <>
      {glyphs(nags.filter(leadsMove), '', ' ')}
      {(resumes || !isBlack(ply) ? `${numberLabel(ply)} ` : '') + san}
      {glyphs(nags.filter(judgesMove), '')}
      {glyphs(
        nags.filter((nag) => !judgesMove(nag) && !leadsMove(nag)),
        ' ',
      )}
    </>
  );
}

function Pockets({ pockets }: { pockets: string }) {
  const assetFolder = useContext(AssetFolder);
  return (
    <p class="kb-pockets">
      {[...pockets].map((letter, index) => (
        <svg
          key={index}
          viewBox={`0 0 ${UNIT} ${UNIT}`}
          role="img"
          aria-label={`${text.inHand(!isWhite(letter))} ${text.piece(letter)}`}
        >
          <use href={pieceUrl(assetFolder, letter)} />
        </svg>
      ))}
    </p>
  );
}

function Status({ step }: ChessBoardProps) {
  const { ply, clocks, pockets } = step.position;
  const move = step.node?.move;
  const clock = (black: boolean) => {
    const time = clocks?.[Number(black)];
    return time && <span title={text.clock(black)}>{`${text.side(black)} ${time.replace(/^0:/, '')}`}</span>;
  };
  return (
    <>
      <p class="kb-chess-status">
        {move && (
          <strong>
            <Label move={move} resumes />
          </strong>
        )}
        {!clocks && !move?.san.endsWith('#') && <span>{text.toMove(isBlack(ply))}</span>}
        {clock(false)}
        {clock(true)}
        {move?.elapsed && <span>{text.elapsed(move.elapsed.replace(/^0:/, ''))}</span>}
        {move?.evaluation && <span title={text.evaluation}>{move.evaluation.replace(/^\d/, '+$&')}</span>}
      </p>
      {pockets !== undefined && <Pockets pockets={pockets} />}
    </>
  );
}

export const view = anyView<ChessSetup, ChessMove, ChessPosition>({
  rules: chessRules,
  unit: UNIT,
  startsMove: (board, { clientX, clientY }) =>
    [...board.querySelectorAll('use')].some((piece) => {
      const { x, y, width, height } = piece.getBoundingClientRect();
      // A little over half a square, since a piece is not drawn at its square's very centre.
      return (
        Math.max(Math.abs(x + width / 2 - clientX), Math.abs(y + height / 2 - clientY)) <
        board.clientWidth / 14
      );
    }),
  canGuess: true,
  Board: ChessBoard,
  Status,
  Moves: (props) => <MoveList {...props} Label={Label} />,
  announce: ({ ply, san, nags = [] }) =>
    [text.move(moveNumber(ply), isBlack(ply), san), ...nags.map(meaningOf).filter(Boolean)].join(', '),
  hasOwnStart: (setup) => setup.fen !== undefined,
});

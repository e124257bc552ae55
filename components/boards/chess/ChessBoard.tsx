/** @jsxImportSource preact */
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { chessText as text } from '#text/chess';
import {
  type ChessMove,
  type ChessPosition,
  type ChessSetup,
  isBlack,
  squareAt,
  squareName,
} from '../../../src/games/chess/rules.ts';
import { AssetFolder, type BoardProps } from '../../viewer/game-view.ts';
import { prefersStillness } from '../../viewer/use-autoplay.ts';
import { Coordinates } from '../Coordinates.tsx';
import { cornerOf, isWhite, pieceId, slides, UNIT } from './geometry.ts';
import { Shapes } from './Shapes.tsx';

export type ChessBoardProps = BoardProps<ChessSetup, ChessMove, ChessPosition>;

const SIDE = 8 * UNIT;
const SLIDE_MS = 180;
// Stripes across and stripes down, filled even-odd, leave just the dark squares.
const DARK_SQUARES = [1, 3, 5, 7]
  .map((at) => `M0 ${at * UNIT}h${SIDE}v${UNIT}H0zM${at * UNIT} 0v${SIDE}h${UNIT}V0z`)
  .join('');

function useSlides(squares: string, flipped: boolean) {
  const svg = useRef<SVGSVGElement>(null);
  const shown = useRef(squares);
  useLayoutEffect(() => {
    const moves = prefersStillness() ? [] : slides(shown.current, squares);
    shown.current = squares;
    for (const [from, to] of moves) {
      const [[fromX, fromY], [toX, toY]] = [cornerOf(from, flipped), cornerOf(to, flipped)];
      const transform = [`translate(${fromX - toX}px,${fromY - toY}px)`, 'none'];
      svg.current
        ?.querySelector(`[data-square=${squareName(to)}]`)
        ?.animate({ transform }, { duration: SLIDE_MS, easing: 'ease-out' });
    }
  }, [squares, flipped]);
  return svg;
}

/** The two squares of a move; for castling, all that change. */
function touchedSquares({ uci, san, changes }: ChessMove): number[] {
  const names = (san.startsWith('O') ? changes : uci).match(/[a-h][1-8]/g) ?? [];
  return names.map((name) => squareAt(name));
}

export function ChessBoard({ setup, step, rotation }: ChessBoardProps) {
  const { squares, ply } = step.position;
  const move = step.node?.move;
  const flipped = rotation >= 2;
  const sprite = `${useContext(AssetFolder)}pieces.svg`;
  const pieces = [...squares].flatMap((letter, square) => (letter === '.' ? [] : [{ letter, square }]));
  const listed = (white: boolean) =>
    pieces
      .filter(({ letter }) => isWhite(letter) === white)
      .map(({ letter, square }) => `${text.piece(letter)} ${squareName(square)}`);
  const box = (square: number) => `M${cornerOf(square, flipped).join(' ')}h${UNIT}v${UNIT}h-${UNIT}z`;
  const checked = /[+#]/.test(move?.san ?? '') ? squares.indexOf(isBlack(ply) ? 'k' : 'K') : -1;
  return (
    <svg
      ref={useSlides(squares, flipped)}
      class="kb-board"
      viewBox={`-14 -1 ${SIDE + 15} ${SIDE + 17}`}
      role="img"
      aria-label={text.board(listed(true), listed(false))}
    >
      <rect class="kb-light" width={SIDE} height={SIDE} />
      <path class="kb-dark" d={DARK_SQUARES} />
      {move && <path class="kb-touched" d={touchedSquares(move).map(box).join('')} />}
      {checked >= 0 && <path class="kb-check" d={box(checked)} />}
      <Coordinates
        columns={[...(flipped ? 'hgfedcba' : 'abcdefgh')]}
        rows={[...(flipped ? '12345678' : '87654321')]}
        unit={UNIT}
        columnsAt={SIDE + 12}
        rowsAt={-8}
        fontSize={10}
      />
      {pieces.map(({ letter, square }) => {
        const [x, y] = cornerOf(square, flipped);
        return (
          <use
            key={letter + square}
            href={`${sprite}#${pieceId(letter)}`}
            x={x}
            y={y}
            data-square={squareName(square)}
          />
        );
      })}
      <Shapes shapes={(move ?? setup).shapes} flipped={flipped} />
    </svg>
  );
}

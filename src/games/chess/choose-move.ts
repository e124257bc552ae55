import type { Position } from 'chessops/chess';
import { chessReaderText as text } from '#text/chess-reader';
import { type Diagnostic, errorAt, warningAt } from '../../core/diagnostic.ts';
import { movesMatching, type PlayedMove, whyIllegal } from './legal-moves.ts';
import { parseMoveText } from './move-text.ts';
import type { Item, MoveItem } from './pgn-syntax.ts';
import { playMove, plyOf } from './play.ts';
import { numberLabel } from './rules.ts';

/** How many ambiguous moves in a row are followed up before the reader asks instead. */
const LOOKAHEAD_FORKS = 3;

function after(position: Position, move: PlayedMove): Position {
  const next = position.clone();
  playMove(next, move);
  return next;
}

/** False only if the line certainly runs into an illegal move. */
function canContinue(position: Position, items: Item[], from: number, forks: number): boolean {
  for (let index = from; index < items.length; index++) {
    const item = items[index];
    if (item?.kind === 'fault') break;
    if (item?.kind !== 'move') continue;
    const [only, ...others] = movesMatching(position, parseMoveText(item.text));
    if (!only) return false;
    if (others.length > 0) {
      const fits = (move: PlayedMove) => canContinue(after(position, move), items, index + 1, forks - 1);
      return forks === 0 || [only, ...others].some(fits);
    }
    playMove(position, only);
  }
  return true;
}

/** The one move that `item`, at `index` of its line, can mean; or a diagnostic and no move. */
export function chooseMove(
  position: Position,
  item: MoveItem,
  line: { items: Item[]; index: number },
  diagnostics: Diagnostic[],
): PlayedMove | undefined {
  const written = parseMoveText(item.text);
  const moves = movesMatching(position, written);
  if (moves.length === 1) return moves[0];

  const label = `${numberLabel(plyOf(position))} ${item.text}`;
  if (moves.length === 0) {
    diagnostics.push(errorAt(item.offset, text.illegal(label, whyIllegal(position, written))));
    return undefined;
  }
  const checking = item.checks ? moves.filter((move) => after(position, move).isCheck()) : [];
  if (checking.length === 1) return checking[0];

  const san = (move: PlayedMove) => playMove(position.clone(), move).san;
  const [fitting, ...others] = moves.filter((move) =>
    canContinue(after(position, move), line.items, line.index + 1, LOOKAHEAD_FORKS),
  );
  if (fitting && others.length === 0) {
    diagnostics.push(warningAt(item.offset, text.settledByLaterMoves(label, san(fitting))));
    return fitting;
  }
  diagnostics.push(errorAt(item.offset, text.ambiguous(label, moves.map(san))));
  return undefined;
}

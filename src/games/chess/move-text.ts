import type { CastlingSide, Role, Square } from 'chessops/types';
import { charToRole } from 'chessops/util';
import { squareAt } from './rules.ts';

const FIGURINES = '♔♕♖♗♘♙♚♛♜♝♞♟';
// A small b is the file, never the bishop.
const PIECE = `[KQRBNPkqrn${FIGURINES}]\\uFE0E?`;
const DASH = '[-–—−‑]';
const LINK = '[-–—−‑x×:X]';
const PROMOTED = `[KQRBNkqrbn${FIGURINES}]`;
const CASTLING = `[Oo0О]${DASH}?[Oo0О](?:${DASH}?[Oo0О])?`;

/** Every spelling of a move that is read: standard, long, figurine and coordinate. */
export const MOVE_PATTERN = [
  `(?:${PIECE})?[a-h]?[1-8]?${LINK}?[a-h](?:[18](?:[=/]?${PROMOTED}|\\(${PROMOTED}\\))|[1-8]):?`,
  `[a-h]${LINK}?[a-h](?:=?[QRBN])?`,
  `(?:${PIECE})?@[a-h][1-8]`,
  '--|Z0|0000|@@@@',
  `(?!00)${CASTLING}`,
].join('|');

/** What the text of a move says, before any position is consulted. */
export type WrittenMove =
  | { kind: 'pass' }
  | { kind: 'castling'; side: CastlingSide }
  | { kind: 'drop'; role: Role; to: Square }
  | {
      kind: 'normal';
      /** Absent when no letter is written: a pawn, or whatever stands on a fully named square. */
      role?: Role;
      fromFile?: number;
      fromRank?: number;
      toFile: number;
      /** Absent in short pawn captures such as `ed`. */
      toRank?: number;
      promotion?: Role;
    };

const NORMAL = new RegExp(
  `^(${PIECE})?([a-h])?([1-8])?${LINK}?([a-h])([1-8])?[=/(]?(${PROMOTED})?\\)?:?$`,
  'u',
);

function role(letter: string | undefined): Role | undefined {
  if (!letter) return undefined;
  const figurine = FIGURINES.indexOf(letter.charAt(0));
  return charToRole(figurine < 0 ? letter.charAt(0) : 'kqrbnp'.charAt(figurine % 6));
}

const file = (letter: string) => letter.charCodeAt(0) - 97;
const rank = (digit: string | undefined) => (digit ? Number(digit) - 1 : undefined);

/** Takes a text that matched `MOVE_PATTERN`. */
export function parseMoveText(text: string): WrittenMove {
  const [, piece, fromFile, fromRank, toFile, toRank, promotion] = NORMAL.exec(text) ?? [];
  if (toFile) {
    return {
      kind: 'normal',
      role: role(piece),
      fromFile: fromFile ? file(fromFile) : undefined,
      fromRank: rank(fromRank),
      toFile: file(toFile),
      toRank: rank(toRank),
      promotion: role(promotion),
    };
  }
  if (/^(?:--|Z0|0000|@@@@)$/.test(text)) return { kind: 'pass' };
  const at = text.indexOf('@');
  if (at >= 0) return { kind: 'drop', role: role(text.slice(0, at)) ?? 'pawn', to: squareAt(text, at + 1) };
  return { kind: 'castling', side: text.replace(/[^Oo0О]/g, '').length === 3 ? 'a' : 'h' };
}

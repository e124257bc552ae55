import { parseVariant } from 'chessops/pgn';
import { defaultPosition, setupPosition } from 'chessops/variant';
import type { Variants } from './start-position.ts';

export const ALL_VARIANTS: Variants = { parseVariant, defaultPosition, setupPosition };

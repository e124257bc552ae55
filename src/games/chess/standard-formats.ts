import { Chess } from 'chessops/chess';
import { formatsWith } from './reader.ts';

/** For a text that names no variant: an embed need not load their rules. */
export const formats = formatsWith({
  parseVariant: () => 'chess',
  defaultPosition: () => Chess.default(),
  setupPosition: (_, setup) => Chess.fromSetup(setup),
});

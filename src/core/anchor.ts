/** `opera:12b` is the fragment of a link to a position, and the id of that move in the page. */
export const makeAnchor = (board: string, address: string): string => `${board}:${address}`;

export const BOARD_NAME = /^\p{L}[\p{L}\p{N}_-]*$/u;

export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export function parseAnchor(fragment: string): { board: string; address: string } | undefined {
  const [, board, address] = /^#([^:]+):(.+)$/.exec(decodeFragment(fragment)) ?? [];
  return board && address && BOARD_NAME.test(board) ? { board, address } : undefined;
}

/** The name of the board on a game's own pages. */
export const OWN_BOARD = 'game';

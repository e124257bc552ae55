import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Step } from '../../src/core/tree.ts';

const MARGIN = 48;

/**
 * Returns a function that asks for the next current move to be scrolled into view.
 * `gently` scrolls only while the board is held at the top, so that no button slides from under a finger.
 */
export function useMoveInView(root: RefObject<HTMLElement>, step: Step) {
  const wanted = useRef<'gently' | 'always'>();
  useLayoutEffect(() => {
    const how = wanted.current;
    wanted.current = undefined;
    const pane = root.current?.querySelector('.kb-pane');
    const target =
      root.current?.querySelector('.kb-notes [aria-current]') ?? root.current?.querySelector('.kb-notes');
    if (!how || !pane || !target || getComputedStyle(pane).position !== 'sticky') return;
    const [board, move] = [pane.getBoundingClientRect(), target.getBoundingClientRect()];
    const heldAt = Number.parseFloat(getComputedStyle(pane).top);
    if (how === 'gently' && Math.abs(board.top - heldAt) > 1) return;
    const isBeside = move.left >= board.right;
    const above = move.top - (isBeside ? heldAt : board.bottom) - MARGIN;
    const below = move.top + 2 * MARGIN - innerHeight;
    const room = board.top - (pane.parentElement?.getBoundingClientRect().top ?? 0);
    if (below > 0) scrollBy(0, below);
    else if (above < 0) scrollBy(0, Math.max(above, -room));
  }, [step]);
  return (how: 'gently' | 'always') => {
    wanted.current = how;
  };
}

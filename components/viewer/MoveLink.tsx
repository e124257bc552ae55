/** @jsxImportSource preact */
import type { ComponentChildren } from 'preact';
import { makeAnchor } from '../../src/core/anchor.ts';
import type { Step } from '../../src/core/tree.ts';
import type { MovesProps } from './game-view.ts';

/** Other clicks belong to the browser: they open the link in a new tab or window. */
export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

interface MoveLinkProps<Setup, Move, Position> {
  step: Step<Move, Position>;
  list: MovesProps<Setup, Move, Position>;
  /** A second link to a move that already has one in this list. */
  repeated?: boolean;
  children: ComponentChildren;
}

export function MoveLink<Setup, Move, Position>({
  step,
  list,
  repeated,
  children,
}: MoveLinkProps<Setup, Move, Position>) {
  const anchor = makeAnchor(list.board, step.address);
  return (
    <a
      class="kb-move"
      id={list.holdsAnchors && !repeated ? anchor : undefined}
      href={`#${anchor}`}
      // The arrow keys reach every move; a tab stop for each would bury the rest of the page.
      tabIndex={-1}
      aria-current={step === list.current ? 'step' : undefined}
      onClick={(event) => {
        event.stopPropagation();
        if (!isPlainClick(event)) return;
        event.preventDefault();
        list.go(step);
      }}
    >
      {children}
    </a>
  );
}

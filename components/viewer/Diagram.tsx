/** @jsxImportSource preact */
import type { BoardProps, GameView } from './game-view.ts';

interface DiagramProps<Setup, Move, Position> extends BoardProps<Setup, Move, Position> {
  view: GameView<Setup, Move, Position>;
  caption?: string;
  id?: string;
}

/** A position that stays as it is, and needs no script. */
export function Diagram<Setup, Move, Position>({
  view,
  caption,
  id,
  ...board
}: DiagramProps<Setup, Move, Position>) {
  return (
    <figure id={id} class={`kb-diagram kb-${view.rules.id}`}>
      <view.Board {...board} />
      <figcaption>
        {caption && <p class="kb-caption">{caption}</p>}
        <div class="kb-status">
          <view.Status {...board} />
        </div>
      </figcaption>
    </figure>
  );
}

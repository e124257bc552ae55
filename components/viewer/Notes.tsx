/** @jsxImportSource preact */
import { type ComponentChild, h } from 'preact';
import type { Markup, Note } from '../../src/core/record.ts';
import type { Step } from '../../src/core/tree.ts';
import { Diagram } from './Diagram.tsx';
import type { MovesProps } from './game-view.ts';

function formatted(markup: Markup): ComponentChild {
  if (typeof markup === 'string') return markup;
  const { tag, children, href, start } = markup;
  return h(tag as 'div', { href, start } as object, ...children.map(formatted));
}

interface NotesProps<Setup, Move, Position> {
  notes: Note[] | undefined;
  /** The position that a diagram among them shows. */
  step: Step<Move, Position>;
  list: MovesProps<Setup, Move, Position>;
}

export function Notes<Setup, Move, Position>({ notes = [], step, list }: NotesProps<Setup, Move, Position>) {
  return (
    <>
      {notes.map((note, index) =>
        note.kind === 'diagram' ? (
          <Diagram
            key={index}
            view={list.view}
            setup={list.record.setup}
            step={step}
            rotation={list.rotation}
          />
        ) : (
          <div key={index} class="kb-note">
            {note.kind === 'text' ? `${note.text} ` : note.markup.map(formatted)}
          </div>
        ),
      )}
    </>
  );
}

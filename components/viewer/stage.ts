import { atom, type ReadableAtom, type WritableAtom } from 'nanostores';
import type { Step } from '../../src/core/tree.ts';

/** What a board shows. Links in the prose and other islands share it. */
export interface Stage {
  /** The address in the record. */
  cursor: ReadableAtom<string>;
  /** A move that is not in the record, shown in the place of the cursor's. */
  preview: ReadableAtom<Step | undefined>;
  /** An object, so that a second click on one square is news too. */
  picked: WritableAtom<{ square: number } | undefined>;
  show(address: string, preview?: Step): void;
}

export function createStage(at: string): Stage {
  const [cursor, preview] = [atom(at), atom<Step | undefined>()];
  return {
    cursor,
    preview,
    picked: atom(),
    show(address, step) {
      cursor.set(address);
      preview.set(step);
    },
  };
}

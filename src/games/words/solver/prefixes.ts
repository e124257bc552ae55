import type { WordGraph } from '../lexicon/graph.ts';
import { edgeFrom } from '../lexicon/graph.ts';
import type { RackStates } from './rack-states.ts';

// The fields of a prefix.
/** The letters that the rack can add. */
export const NEXT = 0;
/** The letters that may follow any of those. */
export const AFTER_NEXT = 1;
/** Those of NEXT that end a word. */
export const ENDS_NEXT = 2;
export const NODE = 3;
export const STATE = 4;
const LETTER = 5;
const PARENT = 6;
export const PREFIX_SIZE = 7;

/**
 * Every start of a word that the rack can make, shortest first. Left of an anchor no square has a cross word,
 * so one list serves all anchors, and the graph needs no reversed words.
 */
export class Prefixes {
  fields = new Int32Array(PREFIX_SIZE * 4096);
  /** Where the prefixes of each length start. */
  readonly levels = new Int32Array(16);

  load({ cells, root }: WordGraph, rack: RackStates, size: number): void {
    const { levels } = this;
    let { fields } = this;
    fields[NEXT] = cells[root]! & rack.letters[rack.full]!;
    fields[NODE] = root;
    fields[STATE] = rack.full;
    let end = PREFIX_SIZE;
    levels[1] = end;
    for (let length = 1; length <= size; length++) {
      for (let at = levels[length - 1]!; at < levels[length]!; at += PREFIX_SIZE) {
        if (end + 32 * PREFIX_SIZE > fields.length) fields = this.grow();
        let afterNext = 0;
        let endsNext = 0;
        for (let options = fields[at + NEXT]!; options !== 0; options &= options - 1) {
          const bit = options & -options;
          const letter = 31 - Math.clz32(bit);
          const edge = edgeFrom(cells, fields[at + NODE]!, bit);
          const state = rack.take(fields[at + STATE]!, letter);
          const next = cells[edge >> 1]! & rack.letters[state]!;
          afterNext |= cells[edge >> 1]!;
          if (edge & 1) endsNext |= bit;
          if (next === 0) continue;
          fields[end + NEXT] = next;
          fields[end + NODE] = edge >> 1;
          fields[end + STATE] = state;
          fields[end + LETTER] = letter;
          fields[end + PARENT] = at;
          end += PREFIX_SIZE;
        }
        fields[at + AFTER_NEXT] = afterNext;
        fields[at + ENDS_NEXT] = endsNext;
      }
      levels[length + 1] = end;
    }
  }

  /** Writes the letters of the prefix at `at`, which has `length` of them. */
  spell(at: number, length: number, letters: Uint8Array): void {
    for (let index = length - 1, prefix = at; index >= 0; index--) {
      letters[index] = this.fields[prefix + LETTER]!;
      prefix = this.fields[prefix + PARENT]!;
    }
  }

  private grow() {
    const larger = new Int32Array(2 * this.fields.length);
    larger.set(this.fields);
    this.fields = larger;
    return larger;
  }
}

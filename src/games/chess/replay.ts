import type { Position } from 'chessops/chess';
import { chessReaderText as text } from '#text/chess-reader';
import { type Diagnostic, errorAt, warningAt } from '../../core/diagnostic.ts';
import { type MoveNode, type Note, textNote, type Variation } from '../../core/record.ts';
import { chooseMove } from './choose-move.ts';
import { readComment } from './comments.ts';
import { DIAGRAM_GLYPHS, glyphSign, leadsMove } from './glyphs.ts';
import type { Item, MoveItem } from './pgn-syntax.ts';
import { playMove, plyOf } from './play.ts';
import { type ChessMove, isBlack, type Marks, moveNumber, numberLabel, plyKey } from './rules.ts';

type Node = MoveNode<ChessMove>;
type Glyph = Extract<Item, { kind: 'glyph' }>;

export interface Line {
  /** Notes before the first move. */
  intro: Note[];
  moves: Node[];
}

function addNotes(holder: { after?: Note[] }, notes: Note[]): void {
  if (notes.length === 0) return;
  holder.after ??= [];
  for (const note of notes) holder.after.push(note);
}

function addGlyph(move: ChessMove, nag: number): void {
  move.nags ??= [];
  move.nags.push(nag);
}

/** Plays written lines on a board. A line stops at its first fault; the lines around it go on. */
export class Replay {
  readonly diagnostics: Diagnostic[] = [];
  private numberingReported = false;

  /** Leaves `position` at the end of the line. `marks` takes the commands that precede the first move. */
  line(items: Item[], position: Position, marks: Marks): Line {
    const line: Line = { intro: [], moves: [] };
    const opening: { after?: Note[] } = { after: line.intro };
    /** What a note that comes now follows: the start, a move or a variation. */
    let noted = opening;
    let node: Node | undefined;
    let before: Position | undefined;
    let waitingGlyphs: number[] = [];

    for (const [index, item] of items.entries()) {
      if (item.kind === 'fault') {
        this.diagnostics.push(errorAt(item.offset, item.problem));
        break;
      }
      if (item.kind === 'move') {
        const played = chooseMove(position, item, { items, index }, this.diagnostics);
        if (!played) break;
        this.checkNumber(item, plyOf(position));
        before = hasVariation(items, index) ? position.clone() : undefined;
        const move = playMove(position, played);
        for (const nag of waitingGlyphs) addGlyph(move, nag);
        waitingGlyphs = [];
        node = { key: plyKey(move.ply), move, offset: item.offset };
        line.moves.push(node);
        noted = node;
      } else if (item.kind === 'comment') {
        if (item.warning) this.diagnostics.push(warningAt(item.offset, item.warning));
        addNotes(noted, readComment(item.text, node?.move ?? marks, item.offset, this.diagnostics));
      } else if (item.kind === 'glyph') {
        if (DIAGRAM_GLYPHS.includes(item.nag)) addNotes(noted, [{ kind: 'diagram' }]);
        else if (node) this.glyph(node, item, items[index - 1]);
        else if (leadsMove(item.nag) && items[index + 1]?.kind === 'move') waitingGlyphs.push(item.nag);
        else addNotes(noted, [textNote(glyphSign(item.nag))]);
      } else if (node && before) {
        noted = this.variation(node, item.items, before.clone(), noted);
      } else {
        this.diagnostics.push(errorAt(item.offset, text.variationFirst));
        break;
      }
    }
    return line;
  }

  private glyph(node: Node, glyph: Glyph, previous: Item | undefined): void {
    // In `Qh5+=` the plus is the check, if the move gives one.
    const touchesMove = previous?.kind === 'move' && previous.offset + previous.text.length === glyph.offset;
    const isCheckThenEqual = touchesMove && glyph.text === '+=' && node.move.san.endsWith('+');
    if (glyph.nag !== 0) addGlyph(node.move, isCheckThenEqual ? 10 : glyph.nag);
  }

  /** Returns what the next note follows. */
  private variation(
    node: Node,
    items: Item[],
    position: Position,
    noted: { after?: Note[] },
  ): { after?: Note[] } {
    const marks: Marks = {};
    const { intro, moves } = this.line(items, position, marks);
    const [first] = moves;
    if (!first) {
      addNotes(noted, intro);
      return noted;
    }
    if (intro.length > 0) first.before = intro;
    // The position before a variation belongs to the line above, so its marks show on the first move.
    if (marks.shapes) first.move.shapes = [...marks.shapes, ...(first.move.shapes ?? [])];
    if (marks.commands) first.move.commands = [...marks.commands, ...(first.move.commands ?? [])];
    const variation: Variation<ChessMove> = { moves };
    node.variations ??= [];
    node.variations.push(variation);
    return variation;
  }

  /** A wrong number is the only trace of a skipped move. One report is enough: the rest follow from it. */
  private checkNumber(item: MoveItem, ply: number): void {
    if (item.number === undefined || this.numberingReported) return;
    if (Math.max(item.number, 1) === moveNumber(ply) && (isBlack(ply) || !item.black)) return;
    this.numberingReported = true;
    const written = item.number + (item.black ? '…' : '.');
    this.diagnostics.push(warningAt(item.offset, text.wrongNumber(written, numberLabel(ply))));
  }
}

function hasVariation(items: Item[], moveIndex: number): boolean {
  for (let index = moveIndex + 1; index < items.length && items[index]?.kind !== 'move'; index++) {
    if (items[index]?.kind === 'variation') return true;
  }
  return false;
}

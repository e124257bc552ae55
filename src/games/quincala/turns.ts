import type { MoveNode } from '../../core/record.ts';
import { pointOf, type Turn } from './rules.ts';

function isStraight(from: string, to: string): boolean {
  const [[fromX, fromY], [toX, toY]] = [pointOf(from), pointOf(to)];
  return fromX === toX || fromY === toY || Math.abs(fromX - toX) === Math.abs(fromY - toY);
}

/** Clicks in each turn. A turn ends at a stop mark, and where the next step could not be a leg. */
export function guessTurnLengths(clicks: string[]): number[] {
  const lengths: number[] = [];
  let length = 0;
  for (const [index, click] of clicks.entries()) {
    length++;
    const next = clicks[index + 1];
    const stops = length > 1 && click === clicks[index - 1];
    if (stops || next === undefined || !isStraight(click, next)) {
      lengths.push(length);
      length = 0;
    }
  }
  return lengths;
}

function turnOf(number: number, clicks: string[], start: number, end: number): Turn {
  const stopped = end - start > 1 && clicks[end - 1] === clicks[end - 2];
  const turn: Turn = { number, path: clicks.slice(start, stopped ? end - 1 : end), clicks: end };
  return stopped ? { ...turn, stopped } : turn;
}

/** One node a turn, and two for a turn that has the load point inside it. */
export function turnNodes(
  clicks: string[],
  lengths: number[],
  loadAt: number,
  offsets: number[],
): MoveNode<Turn>[] {
  let end = 0;
  return lengths.flatMap((length, index) => {
    const [number, start] = [index + 1, end];
    end += length;
    const whole = { key: String(number), move: turnOf(number, clicks, start, end), offset: offsets[start] };
    if (loadAt <= start || loadAt >= end) return [whole];
    return [
      {
        key: `${number}c${loadAt - start}`,
        move: turnOf(number, clicks, start, loadAt),
        offset: offsets[start],
      },
      { ...whole, move: { ...whole.move, continued: true }, offset: offsets[loadAt] },
    ];
  });
}

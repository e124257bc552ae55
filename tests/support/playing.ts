import { viewOf } from '../../components/views.ts';
import sowers from '../../content/sowers/sowers.js';
import { vary } from '../../src/core/lines.ts';
import { buildTree } from '../../src/core/tree.ts';
import { engine as chess } from '../../src/games/chess/engine.ts';
import { detectFormat } from '../../src/games/formats.ts';
import { engine as quincala } from '../../src/games/quincala/engine.ts';
import { engine as words } from '../../src/games/words/engine.ts';

export const ruleSets = [sowers];
export const ENGINES = { chess, words, quincala };

export const readOne = (text, context = {}) => detectFormat(text).read(text, { ruleSets, ...context })[0];
export const treeOf = (record) => buildTree(viewOf(record.game).rules, record);

export function refereeAt(record, address?) {
  const tree = treeOf(record);
  return ENGINES[record.game].referee(record, address ? tree.steps.get(address) : tree.end, ruleSets);
}

/** The record with one more move, as an unsealed line takes it. */
export function withMove(record, referee, { node, sequel, result }) {
  const nodes = sequel ? [node, sequel] : [node];
  return vary({ id: 1, record, sealed: false }, referee.from, { nodes, result }, 2).record;
}

export function play(start, ...entries) {
  return entries.reduce((record, entry) => {
    const referee = refereeAt(record);
    const attempt = referee.attempt(entry);
    if (attempt.refusal ?? attempt.unfinished) throw new Error(attempt.refusal ?? attempt.unfinished);
    return withMove(record, referee, attempt);
  }, start);
}

/** Makes one move by clicking at random on what the referee offers; undefined if that leads to none. */
export function randomMove(record, choose) {
  const referee = refereeAt(record);
  const passes = referee.pass && choose([...Array(12).keys()]) === 0;
  let entry = passes ? referee.pass : '';
  for (let click = 0; click < 14; click++) {
    const attempt = referee.attempt(entry);
    const { options = [], choices = [] } = attempt;
    const isPlayable = attempt.node && !attempt.refusal && !attempt.unfinished;
    if (isPlayable && (attempt.complete || choose([true, false]))) return withMove(record, referee, attempt);
    const squares =
      options.length + choices.length > 0 || entry
        ? options
        : ENGINES[record.game].squares(record.setup).flat();
    const next = [
      ...squares.map((square) => referee.pick(entry, square)),
      ...(referee.types && !entry ? [] : choices.map((choice) => choice.entry)),
    ];
    if (next.length === 0) return undefined;
    entry = choose(next);
  }
  return undefined;
}

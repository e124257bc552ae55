import { wordListText } from '#text/word-lists';
import { type Diagnostic, warningAt } from '../../core/diagnostic.ts';
import type { ReadContext } from '../../core/game.ts';
import type { MoveNode } from '../../core/record.ts';
import { buildTree } from '../../core/tree.ts';
import { hasWord, withWords } from './lexicon/graph.ts';
import { tileWord } from './lexicon/list-spelling.ts';
import { openWordList, type WordList } from './lexicon/word-list.ts';
import { wordsFormed } from './placement.ts';
import { facesOf, isChoice, type Round, type WordsPosition, type WordsRecord, wordsRules } from './rules.ts';
import type { Setting } from './settings.ts';
import { Generator } from './solver/generator.ts';
import type { PlayList } from './solver/play-list.ts';
import { rankSolutions } from './solver/solutions.ts';
import type { TileSet } from './tile-sets.ts';

/** Solutions of each round that a page holds. The others are found again in the browser. */
const FIRST_SOLUTIONS = 10;

const isSolvable = (round: Round): boolean => round.rack.length > 0 && isChoice(round);

function countWhere({ count }: PlayList, holds: (index: number) => boolean): number {
  let found = 0;
  for (let index = 0; index < count; index++) if (holds(index)) found++;
  return found;
}

function analyseRound(
  set: TileSet,
  position: WordsPosition,
  round: Round,
  list: PlayList,
  madeScore: number,
): void {
  const first = rankSolutions(set, position, list, FIRST_SOLUTIONS);
  const top = Math.max(first[0]?.score ?? 0, madeScore);
  round.analysis = {
    solutions: list.count,
    top,
    bonusSolutions: countWhere(list, (index) => list.tilesPlaced(index) === set.rackSize),
    goodSolutions: countWhere(list, (index) => 2 * list.score(index) >= top),
    first,
  };
  const ranks = new Map<number, number>();
  for (const proposal of round.proposals.filter(({ kind }) => kind !== 'absent')) {
    // A pass comes after even the solutions that score nothing.
    const score = proposal.kind === 'pass' || proposal.kind === 'invalid' ? -1 : proposal.score;
    if (!ranks.has(score)) ranks.set(score, 1 + countWhere(list, (index) => list.score(index) > score));
    proposal.rank = ranks.get(score);
  }
}

const wasWithdrawn = (record: WordsRecord, index: number) =>
  record.moves[index + 1]?.move.turn?.kind === 'withdrawn';

/** Warns of words outside the list. Those that stayed on the board are returned, to count in this game. */
function checkWords(
  record: WordsRecord,
  before: (node: MoveNode<Round>) => WordsPosition,
  list: WordList,
  diagnostics: Diagnostic[],
): string[] {
  const { set } = record.setup;
  const extra = new Set<string>();
  const check = (node: MoveNode<Round>, stays: boolean) => {
    const formed = node.move.play ? wordsFormed(before(node), node.move.play) : [];
    const unknown = formed.filter(
      (faces) => !hasWord(list.graph, tileWord(set, faces)) && !extra.has(tileWord(set, faces)),
    );
    if (stays) for (const faces of unknown) extra.add(tileWord(set, faces));
    const names = [...new Set(unknown.map((faces) => faces.join('')))];
    if (names.length > 0)
      diagnostics.push(warningAt(node.offset ?? 0, wordListText.outsideList(names, list.name)));
  };
  for (const [index, node] of record.moves.entries()) if (!wasWithdrawn(record, index)) check(node, true);
  for (const { variations = [] } of record.moves)
    for (const proposal of variations.flatMap(({ moves }) => moves)) check(proposal, false);
  return [...extra];
}

/** Solves every round of a record in place. Returns the generator that it used, which knows the game's words. */
export function analyse(
  record: WordsRecord,
  lexicon: Setting | undefined,
  context: ReadContext,
): { generator?: Generator; diagnostics: Diagnostic[] } {
  const { set } = record.setup;
  const { list, diagnostics } = openWordList(set, lexicon, context);
  if (!list || !context.resources) return { diagnostics };
  const tree = buildTree(wordsRules, record);
  const before = (node: MoveNode<Round>) => (tree.stepOf(node).previous ?? tree.start).position;
  const extra = checkWords(record, before, list, diagnostics);
  record.setup.wordList = { name: list.name, file: context.resources.publish(list.key, list.packed), extra };

  const generator = new Generator(set, withWords(list.graph, extra));
  for (const [index, node] of record.moves.entries()) {
    const { move: round } = node;
    const madeScore = wasWithdrawn(record, index) ? 0 : (round.play?.score ?? 0);
    if (isSolvable(round))
      analyseRound(set, before(node), round, generator.generate(before(node), facesOf(round)), madeScore);
    const top = round.analysis?.top ?? Infinity;
    for (const { player, score } of round.proposals.filter((proposal) => proposal.score > top))
      diagnostics.push(warningAt(node.offset ?? 0, wordListText.aboveTop(player, score, top)));
  }
  return { generator, diagnostics };
}

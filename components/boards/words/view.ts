import { analysisText } from '#text/analysis';
import { wordsText as text } from '#text/words';
import {
  facesOf,
  placeName,
  type Round,
  spell,
  type WordsPosition,
  type WordsRecord,
  type WordsSetup,
  wordsRules,
} from '../../../src/games/words/rules.ts';
import { ClassicSheet } from '../../sheets/ClassicSheet.tsx';
import { DetailedSheet } from '../../sheets/DetailedSheet.tsx';
import { Evolution } from '../../sheets/Evolution.tsx';
import { beforeThePlay, FindTheTop } from '../../sheets/FindTheTop.tsx';
import { MatchSheet } from '../../sheets/MatchSheet.tsx';
import { Solutions } from '../../sheets/Solutions.tsx';
import { TileSituation } from '../../sheets/TileSituation.tsx';
import { anyView, type Panel } from '../../viewer/game-view.ts';
import { Tabs } from '../../viewer/Tabs.tsx';
import { Status } from './Status.tsx';
import { UNIT, WordsBoard } from './WordsBoard.tsx';

type WordsPanel = Panel<WordsSetup, Round, WordsPosition>;

const labels = analysisText.panels;
const SHEET: WordsPanel = { id: 'sheet', label: text.sheet, Content: MatchSheet };
const SOLUTIONS: WordsPanel = { id: 'solutions', label: labels.solutions, Content: Solutions };
const DETAILS: WordsPanel = { id: 'details', label: labels.details, Content: DetailedSheet };
const GRAPH: WordsPanel = { id: 'graph', label: labels.graph, Content: Evolution };
const TILES: WordsPanel = { id: 'tiles', label: labels.tiles, Content: TileSituation };
const FIND: WordsPanel = { id: 'find', label: labels.find, Content: FindTheTop, conceal: beforeThePlay };
const CLASSIC = [
  { ...SHEET, label: text.scoreSheet, Content: ClassicSheet },
  { ...SOLUTIONS, label: labels.best },
  FIND,
];

function panels({ setup, moves }: WordsRecord): WordsPanel[] {
  if (setup.classic) return setup.wordList ? CLASSIC : CLASSIC.slice(0, 1);
  if (!setup.wordList) return moves.length > 0 ? [SHEET, TILES] : [SHEET];
  return moves[0]?.move.play
    ? [SHEET, SOLUTIONS, DETAILS, GRAPH, TILES, FIND]
    : [SHEET, SOLUTIONS, TILES, FIND];
}

function announce(round: Round, { classic, players }: WordsSetup): string {
  const { number, play, by, turn } = round;
  const who = turn
    ? `${text.turn(number)}, ${players[turn.player]?.name}`
    : by
      ? text.proposedBy(by)
      : text.round(number);
  const what = play
    ? `${text.play(spell(play.tiles), placeName(play), play.down !== !!classic)}, ${text.points(play.score)}`
    : text.turns[turn?.kind ?? 'toPlay'](turn?.tiles);
  return [who, text.rackOf(facesOf(round)), what].join('. ');
}

export const view = anyView<WordsSetup, Round, WordsPosition>({
  rules: wordsRules,
  unit: UNIT,
  Board: WordsBoard,
  Status,
  Moves: MatchSheet,
  panels,
  Tabs,
  announce,
  hasOwnStart: () => false,
  players: (setup) => setup.players.map((player) => player.acronym),
});

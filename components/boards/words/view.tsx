/** @jsxImportSource preact */
import { wordsText as text } from '#text/words';
import {
  BLANK,
  placeName,
  type Round,
  spell,
  type WordsPosition,
  type WordsSetup,
  wordsRules,
} from '../../../src/games/words/rules.ts';
import { MatchSheet } from '../../sheets/MatchSheet.tsx';
import { anyView } from '../../viewer/game-view.ts';
import { WordsBoard, type WordsBoardProps } from './WordsBoard.tsx';

function Rack({
  round,
  played,
  values,
}: {
  round: Round | undefined;
  played: boolean;
  values: Record<string, number>;
}) {
  const tiles = round?.rack ?? [];
  const used =
    (played &&
      round?.play?.tiles.filter((tile) => tile.placed).map((tile) => (tile.blank ? BLANK : tile.face))) ||
    [];
  return (
    <p class="kb-rack" role="img" aria-label={text.rackOf(tiles.map((tile) => tile.face))}>
      {tiles.map(({ face }, index) => {
        const isUsed = used.includes(face) && used.splice(used.indexOf(face), 1);
        return (
          <span key={index} class={isUsed ? 'kb-used' : undefined} data-length={face.length}>
            {face}
            <sub>{values[face]}</sub>
          </span>
        );
      })}
    </p>
  );
}

function Status({ setup, step }: WordsBoardProps) {
  const round = step.node?.move;
  const play = round?.play;
  const parts = play
    ? [...play.words.map((word) => word.join(' ')), ...(play.bonus ? [`${text.bonus} ${play.bonus}`] : [])]
    : [];
  return (
    <>
      <Rack round={round ?? step.next?.node?.move} played={!!round} values={setup.values} />
      <p class="kb-play">
        {round?.by ? text.proposedBy(round.by) : text.round(round?.number ?? 1)}
        {' · '}
        {play ? (
          <strong>{`${placeName(play)} ${spell(play.tiles)} ${play.score}`}</strong>
        ) : round ? (
          text.notPlayed
        ) : (
          text.toPlay
        )}
        <span class="kb-parts">{parts.length > 1 && parts.join(' + ')}</span>
      </p>
    </>
  );
}

function announce({ number, rack, play, by }: Round): string {
  const what = play
    ? `${text.play(spell(play.tiles), placeName(play), play.down)}, ${text.points(play.score)}`
    : text.notPlayed;
  return [
    by ? text.proposedBy(by) : text.round(number),
    text.rackOf(rack.map((tile) => tile.face)),
    what,
  ].join('. ');
}

export const view = anyView<WordsSetup, Round, WordsPosition>({
  rules: wordsRules,
  turnStep: 0,
  Board: WordsBoard,
  Status,
  Moves: MatchSheet,
  announce,
  hasOwnStart: () => false,
  players: (setup) => setup.players.map((player) => player.acronym),
});

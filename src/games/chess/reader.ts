import { makeFen } from 'chessops/fen';
import { chessReaderText as text } from '#text/chess-reader';
import { errorAt, warningAt } from '../../core/diagnostic.ts';
import type { Format, Reading } from '../../core/game.ts';
import { readComment } from './comments.ts';
import { parseResult } from './pgn-lexer.ts';
import { type PgnGame, parsePgnSyntax } from './pgn-syntax.ts';
import { Replay } from './replay.ts';
import { type ChessMove, type ChessSetup, chessRules } from './rules.ts';
import { startPosition, type Variants } from './start-position.ts';
import { Tags } from './tags.ts';

type ChessReading = Reading<ChessSetup, ChessMove>;

export function readGame(game: PgnGame, format: string, variants: Variants): ChessReading {
  const tags = new Tags(game.tags);
  const firstMove = game.items.find((item) => item.kind === 'move');
  const { position, setup, ...start } = startPosition(
    tags.find('fen'),
    tags.find('variant'),
    firstMove,
    variants,
  );
  const diagnostics = [...game.diagnostics, ...tags.diagnostics, ...start.diagnostics];

  const startsLate = start.playable && !setup.fen && firstMove?.number !== undefined && firstMove.number > 1;
  if (startsLate) diagnostics.push(errorAt(firstMove.offset, text.startsLate(firstMove.number ?? 0)));
  const replay = new Replay();
  const { intro, moves } = replay.line(start.playable && !startsLate ? game.items : [], position, setup);
  const lastMarks = moves.at(-1)?.move ?? setup;
  const outro = game.outro.flatMap((comment) => readComment(comment, lastMarks, game.offset, diagnostics));

  const tagged = tags.known('result');
  const taggedResult = tagged && (parseResult(tagged) ?? tagged);
  const ending = game.result?.result === '*' ? undefined : game.result;
  if (ending && taggedResult && ending.result !== taggedResult) {
    diagnostics.push(warningAt(ending.offset, text.resultsDiffer(taggedResult, ending.result)));
  }

  return {
    record: {
      game: chessRules.id,
      format,
      ...tags.describe(setup.fen && !firstMove ? text.position : text.untitled),
      headers: format === 'fen' ? [] : game.tags.map((tag) => [tag.name, tag.value]),
      setup,
      intro,
      moves,
      result: (taggedResult ?? ending?.result)?.replaceAll('1/2', '½').replace('-', '–'),
      outro,
    },
    diagnostics: [...diagnostics, ...replay.diagnostics].sort((a, b) => a.offset - b.offset),
    offset: game.offset,
    identity: [tags.roster, setup.fen, moves.map((node) => node.move.uci).join('')].join('|'),
    summary: { plies: moves.length, position: makeFen(position.toSetup()) },
  };
}

export function formatsWith(variants: Variants) {
  const readPgn = (source: string) =>
    Array.from(parsePgnSyntax(source), (game) => readGame(game, 'pgn', variants));
  /** One position a line. */
  const readFen = (source: string) => {
    const games = Array.from(source.matchAll(/\S.*/g), ({ 0: value, index: offset }) =>
      readGame(
        { offset, tags: [{ name: 'FEN', value, offset }], items: [], outro: [], diagnostics: [] },
        'fen',
        variants,
      ),
    );
    return games.length > 0 ? games : readPgn('');
  };
  const fen = {
    id: 'fen',
    extensions: ['.fen'],
    detect: (source) => /^\s*(?:[\w~]{1,16}\/){6}/.test(source),
    read: readFen,
  } satisfies Format;
  const pgn = {
    id: 'pgn',
    extensions: ['.pgn'],
    detect: (source) => /\[\w+\s+["“]|\d\.\s*[A-Za-h♔-♟]|\b[a-h][1-8]\b|\b[a-h][1-8][a-h][1-8]/.test(source),
    read: readPgn,
  } satisfies Format;
  return [fen, pgn] as const;
}

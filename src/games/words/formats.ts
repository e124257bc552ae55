import { wordsReaderText as text } from '#text/words-reader';
import { errorAt } from '../../core/diagnostic.ts';
import type { Format, ReadContext, Reading } from '../../core/game.ts';
import { readHeaders } from './duplicate-headers.ts';
import { DuplicateReplay } from './duplicate-replay.ts';
import { parseDuplicateSyntax } from './duplicate-syntax.ts';
import { type Round, type WordsSetup, wordsRules } from './rules.ts';

export function readDuplicate(source: string, context: ReadContext = {}): Reading<WordsSetup, Round> {
  const parsed = parseDuplicateSyntax(source);
  const { set, setup, diagnostics: headerDiagnostics, ...description } = readHeaders(parsed.headers, context);
  const replay = set && new DuplicateReplay(set, setup);
  for (const round of parsed.rounds) replay?.add(round, round === parsed.rounds.at(-1));

  const diagnostics = [...parsed.diagnostics, ...headerDiagnostics, ...(replay?.diagnostics ?? [])];
  if (parsed.rounds.length === 0 && diagnostics.length === 0) diagnostics.push(errorAt(0, text.noRounds));
  const moves = replay?.moves ?? [];
  return {
    record: {
      game: wordsRules.id,
      format: 'duplicate',
      ...description,
      headers: parsed.headers.map(({ name, value }) => [name, value]),
      setup,
      intro: parsed.intro,
      moves,
      outro: [],
    },
    diagnostics: diagnostics.sort((a, b) => a.offset - b.offset),
    offset: 0,
    identity: [description.title, description.date, ...moves.map(({ move }) => move.play?.words[0])].join(
      '|',
    ),
    summary: {
      rounds: moves.length,
      played: replay?.played ?? 0,
      totals: Object.fromEntries(replay?.tally.totals ?? []),
    },
  };
}

export const duplicateFormat: Format = {
  id: 'duplicate',
  extensions: ['.duplicate'],
  detect: (source) => /^[^\S\n]*tiles\s*:/im.test(source),
  read: (source, context) => [readDuplicate(source, context)],
};

import { isError } from '../core/diagnostic.ts';
import type { Format, ReadContext, Reading } from '../core/game.ts';
import type { Report, Source } from '../core/source.ts';

/** A game whose diagnostics have their file, line and column. */
export interface CheckedGame extends Omit<Reading, 'diagnostics'> {
  reports: Report[];
}

export const checked = ({ diagnostics, ...reading }: Reading, source: Source): CheckedGame => ({
  ...reading,
  reports: diagnostics.map(source.locate),
});

export function readGames(source: Source, format: Format, context: ReadContext): CheckedGame[] {
  const readings = format.read(source.text, context);
  for (const diagnostic of source.diagnostics) {
    const owner = readings.findLast(({ offset }) => offset <= diagnostic.offset) ?? readings[0];
    // If the file could not be decoded, that it holds no game is no news.
    if (owner) owner.diagnostics = isError(diagnostic) ? [diagnostic] : [diagnostic, ...owner.diagnostics];
  }
  return readings.map((reading) => checked(reading, source));
}

/** The errors as a page shows them. The file goes by its name alone: the page is public. */
export const faultsOf = (reports: Report[]): string[] =>
  reports
    .filter(isError)
    .map(({ file, line, column, message }) => `${file.split(/[\\/]/).at(-1)}:${line}:${column}: ${message}`);

export const isSound = ({ reports }: CheckedGame): boolean => !reports.some(isError);

/** The same for a game file and for each article that includes it. */
export const gameKey = ({ identity, summary, record }: CheckedGame): string =>
  JSON.stringify([identity, summary, record.setup]);

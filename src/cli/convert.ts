import { cliText } from '#text/cli';
import { errorAt, isError, warningAt } from '../core/diagnostic.ts';
import { WRITERS } from '../games/formats.ts';
import { wrapQsf } from '../qsf/write.ts';
import { printReports } from '../site/reports.ts';
import { contextOf, type FormatOptions, readGameFile, readInput } from './input.ts';
import { UsageError } from './usage-error.ts';

const text = cliText.convert;

export async function convert(
  file: string,
  { to, wrap, ...options }: FormatOptions & { to: string; wrap?: boolean },
): Promise<void> {
  const id = to.toLowerCase();
  const writers = WRITERS.filter((writer) => writer.id === id);
  if (writers.length === 0)
    throw new UsageError(text.unknownFormat(to, [...new Set(WRITERS.map((writer) => writer.id))]));
  const input = await readInput(file);
  // Nothing is looked up: a word outside the list is no concern of a conversion.
  const { games, reports } =
    'source' in input
      ? readGameFile(input, options, { ...contextOf(input.path, options), resources: undefined })
      : input;

  let output = '';
  for (const { record, offset } of reports.some(isError) ? [] : games) {
    const written = writers.find(({ game }) => game === record.game)?.write(record);
    const diagnostics = written?.losses.map((loss) => warningAt(offset, text.loss(id, loss))) ?? [
      errorAt(offset, text.otherGame(id)),
    ];
    if ('source' in input) reports.push(...diagnostics.map(input.source.locate));
    output += written?.text.replace(/^<=QSF;.*/, (string) => (wrap ? wrapQsf(string) : string)) ?? '';
  }
  if (printReports(reports).errors > 0) process.exitCode = 1;
  else process.stdout.write(output);
}

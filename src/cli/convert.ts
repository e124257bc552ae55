import { cliText } from '#text/cli';
import { errorAt, isError, warningAt } from '../core/diagnostic.ts';
import { WRITERS } from '../games/formats.ts';
import { printReports } from '../site/reports.ts';
import { contextOf, type FormatOptions, readGameFile, readInput } from './input.ts';
import { UsageError } from './usage-error.ts';

const text = cliText.convert;

export async function convert(
  file: string,
  { to, ...options }: FormatOptions & { to: string },
): Promise<void> {
  const writer = WRITERS.find(({ id }) => id === to.toLowerCase());
  if (!writer)
    throw new UsageError(
      text.unknownFormat(
        to,
        WRITERS.map(({ id }) => id),
      ),
    );
  const input = await readInput(file);
  // Nothing is looked up: a word outside the list is no concern of a conversion.
  const { games, reports } =
    'source' in input
      ? readGameFile(input, options, { ...contextOf(input.path, options), resources: undefined })
      : input;

  let output = '';
  for (const { record, offset } of reports.some(isError) ? [] : games) {
    const written = record.game === writer.game ? writer.write(record) : undefined;
    const diagnostics = written?.losses.map((loss) => warningAt(offset, text.loss(writer.id, loss))) ?? [
      errorAt(offset, text.otherGame(writer.id)),
    ];
    if ('source' in input) reports.push(...diagnostics.map(input.source.locate));
    output += written?.text ?? '';
  }
  if (printReports(reports).errors > 0) process.exitCode = 1;
  else process.stdout.write(output);
}

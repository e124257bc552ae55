import { cliText } from '#text/cli';
import { errorAt, isError, warningAt } from '../core/diagnostic.ts';
import { WRITERS } from '../games/formats.ts';
import { wrapQsf } from '../qsf/write.ts';
import { printReports } from '../site/reports.ts';
import { type FormatOptions, readUnsolved } from './input.ts';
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
  const { games, reports, source } = await readUnsolved(file, options);

  let output = '';
  for (const { record, offset } of reports.some(isError) ? [] : games) {
    const written = writers.find(({ game }) => game === record.game)?.write(record);
    const diagnostics = written?.losses.map((loss) => warningAt(offset, text.loss(id, loss))) ?? [
      errorAt(offset, text.otherGame(id)),
    ];
    if (source) reports.push(...diagnostics.map(source.locate));
    output += written?.text.replace(/^<=QSF;.*/, (string) => (wrap ? wrapQsf(string) : string)) ?? '';
  }
  if (printReports(reports).errors > 0) process.exitCode = 1;
  else process.stdout.write(output);
}

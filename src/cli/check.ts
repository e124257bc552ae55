import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { cliText } from '#text/cli';
import { fileText } from '#text/files';
import { errorAt, isError } from '../core/diagnostic.ts';
import { fileSource, type Report, type Source } from '../core/source.ts';
import { detectFormat, FORMATS, formatOfFile } from '../games/formats.ts';
import { isArticleFile, readArticle } from '../markdown/article.ts';
import { Includes, readSource, sourceOfBytes } from '../markdown/files.ts';
import { type CheckedGame, readGames } from '../markdown/games.ts';
import { findConfigFile, readFrontMatter } from '../site/config.ts';
import { printReports } from '../site/reports.ts';
import { Site } from '../site/site.ts';

interface Checked {
  games: CheckedGame[];
  reports: Report[];
}

/** The nearest folder with a config file. Without one, a file by itself has no site to stay within. */
function siteRootOf(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return findConfigFile(folder) ? folder : siteRootOf(folder);
}

function checkSource(source: Source, path: string): Checked {
  const root = siteRootOf(path);
  const named = formatOfFile(path);
  if (isArticleFile(path) || (!named && /^[\s>]*(?:```|~~~)/m.test(source.text))) {
    const { games, reports } = readArticle(source, { path, root, viewUrl: '' });
    return { games, reports: [...readFrontMatter(source).reports, ...reports] };
  }
  const format = named ?? detectFormat(source.text);
  if (!format) {
    const unknown = errorAt(
      0,
      fileText.unknownFormat(['.md', ...FORMATS.flatMap(({ extensions }) => extensions)]),
    );
    return { games: [], reports: [source.locate(source.diagnostics.find(isError) ?? unknown)] };
  }
  const games = readGames(source, format, new Includes(root).contextFor(path));
  return { games, reports: games.flatMap((game) => game.reports) };
}

async function checkFile(name: string): Promise<Checked> {
  const path = resolve(name);
  if (name !== '-' && statSync(path, { throwIfNoEntry: false })?.isDirectory()) return new Site(path, '/');
  const source = name === '-' ? sourceOfBytes(name, await buffer(process.stdin)) : readSource(path, name);
  if (typeof source !== 'string') return checkSource(source, path);
  return { games: [], reports: [fileSource(name, '').locate(errorAt(0, { message: source }))] };
}

const asJson = ({ record, reports, summary }: CheckedGame) =>
  JSON.stringify({
    game: record.game,
    format: record.format,
    title: record.title,
    ok: !reports.some(isError),
    ...summary,
    diagnostics: reports.map(({ severity, file, line, column, message, hint }) => ({
      severity,
      file,
      line,
      column,
      message,
      hint,
    })),
  });

export async function check(files: string[], { json }: { json?: boolean }): Promise<void> {
  const total = { games: 0, errors: 0, warnings: 0 };
  for (const file of files) {
    const { games, reports } = await checkFile(file);
    const { errors, warnings } = printReports(reports);
    if (json) process.stdout.write(games.map((game) => `${asJson(game)}\n`).join(''));
    total.games += games.length;
    total.errors += errors;
    total.warnings += warnings;
  }
  if (!json) console.log(cliText.check.done(total.games, total.errors, total.warnings));
  process.exitCode = total.errors > 0 ? 1 : 0;
}

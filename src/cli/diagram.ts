import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { cliText } from '#text/cli';
import { optionText } from '#text/options';
import { PICTURE_WIDTH, standalonePicture } from '../../components/boards/picture.ts';
import { viewOf } from '../../components/views.ts';
import { isProblem } from '../core/diagnostic.ts';
import { findStep } from '../core/find-step.ts';
import { buildTree } from '../core/tree.ts';
import { resources } from '../markdown/resources.ts';
import { pieces } from '../site/bundle.ts';
import { printReports } from '../site/reports.ts';
import { pictureStyles } from '../site/styles.ts';
import { type FormatOptions, readUnsolved } from './input.ts';
import { refusal, UsageError } from './usage-error.ts';

interface DiagramOptions extends FormatOptions {
  out: string;
  at?: string;
  game?: string;
  flip?: boolean;
  rotate?: string;
  width?: string;
}

const text = cliText.diagram;
const FONTS = ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'];

/** With fonts of its own, so that a server with none gives the same picture. */
async function asPng(svg: string): Promise<Uint8Array> {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm');
  await initWasm(resources.packageFile('@resvg/resvg-wasm/index_bg.wasm') as BufferSource);
  const fontBuffers = FONTS.map((name) => resources.packageFile(`dejavu-fonts-ttf/ttf/${name}`));
  return new Resvg(svg, { font: { fontBuffers, sansSerifFamily: 'DejaVu Sans' } }).render().asPng();
}

export async function diagram(file: string, options: DiagramOptions): Promise<void> {
  const { out, at, game } = options;
  const isPng = /\.png$/i.test(out);
  if (!isPng && !/\.svg$|^-$/i.test(out)) throw new UsageError(text.badOut);
  const { games, reports } = await readUnsolved(file, options);
  const chosen = games[Number(game ?? 1) - 1];
  if (!chosen && (games.length > 0 || reports.length === 0))
    throw refusal(optionText.noSuchGame(game ?? '', games.length));
  if (printReports(games.length > 1 && chosen ? chosen.reports : reports).errors > 0 || !chosen) {
    process.exitCode = 1;
    return;
  }
  if (!game && games.length > 1) console.error(cliText.warned(text.firstOf(games.length)));

  const { record } = chosen;
  const view = viewOf(record.game);
  const step = findStep(view.rules, buildTree(view.rules, record), at ?? record.opensAt ?? 'end');
  if (isProblem(step)) throw refusal(step);
  const rotation = (Number(options.rotate ?? 0) / 90 + (options.flip ? 2 : 0)) % 4;
  const board = renderToString(h(view.Board, { setup: record.setup, step, rotation }));
  const svg = standalonePicture(
    board,
    pictureStyles(record.game),
    pieces(),
    Number(options.width ?? PICTURE_WIDTH),
  );
  mkdirSync(dirname(out), { recursive: true });
  if (out === '-') process.stdout.write(`${svg}\n`);
  else writeFileSync(out, isPng ? await asPng(svg) : `${svg}\n`);
}

// QSF in the browser: a board's line as a string, and strings as lines of a board.
import type { ReadContext, Reading } from '../../src/core/game.ts';
import type { Line } from '../../src/core/lines.ts';
import type { GameRecord } from '../../src/core/record.ts';
import { START } from '../../src/core/tree.ts';
import { makeQsfBody, parseQsf } from '../../src/qsf/envelope.ts';
import { findQsf } from '../../src/qsf/find.ts';
import { qsfFragment, qsfInFragment } from '../../src/qsf/link.ts';
import { type Overlap, overlap } from '../../src/qsf/locate.ts';
import { type Codecs, readQsf } from '../../src/qsf/read.ts';
import { type CopyMode, copiedLine, writeQsf } from '../../src/qsf/write.ts';
import type { GameView } from '../viewer/game-view.ts';
import { type Stage, stepOn, treeOf } from '../viewer/stage.ts';
import { loadRuleSets, partsOf } from './parts.ts';

export async function qsfBodyOf(record: GameRecord, forOldViewer = false): Promise<string> {
  return makeQsfBody(writeQsf((await partsOf(record.game).codec()).codec, record, forOldViewer));
}

export const currentLine = ({ rules }: GameView, stage: Stage, mode: CopyMode): GameRecord =>
  copiedLine(stage.line.get().record, stepOn(rules, stage), mode);

export const currentFragment = async (view: GameView, stage: Stage): Promise<string> =>
  qsfFragment(await qsfBodyOf(currentLine(view, stage, 'position')));

/** The text itself, or if it is a link to a position, that link's string. */
export function withoutLink(text: string): string {
  const fragment =
    findQsf(text).length === 0 && /(?:^\s*#?|#)((?:%3C)?=?QSF(?:;|%3B)[\s\S]*)/i.exec(text)?.[1];
  // A mail program may have wrapped the link, and quoted it.
  return (
    (fragment &&
      qsfInFragment(fragment.split(/\n[\s>|]*\n/, 1)[0]?.replace(/\s*\n[\s>|]*|\s+$/g, '') ?? '')) ||
    text
  );
}

/** Loads the codecs of the games that the text has, and no others. */
export async function readStrings(
  text: string,
  ruleSetUrls: string[],
  options?: ReadContext['options'],
): Promise<[Reading, ...Reading[]]> {
  const other = partsOf('');
  const needed = findQsf(text).map(
    ({ body }) =>
      parseQsf(body)
        .map(([name = '']) => partsOf(name.trim()))
        .find((parts) => parts !== other) ?? other,
  );
  const parts = [...new Set(needed.length > 0 ? needed : [other])];
  const codecs = await Promise.all(parts.map(async (each) => (await each.codec()).codec));
  const ruleSets = await loadRuleSets(parts.includes(other) ? ruleSetUrls : []);
  return readQsf(text, codecs as unknown as Codecs, { ruleSets, options }) as [Reading, ...Reading[]];
}

export async function overlapWith(
  { rules }: GameView,
  stage: Stage,
  record: GameRecord,
): Promise<Overlap | undefined> {
  const board = stage.original().record;
  return overlap((await partsOf(record.game).codec()).codec, board, treeOf(rules, board).start, record);
}

/** Adds a record to a board of its game, as one more line. */
export function adopt(stage: Stage, record: GameRecord, found?: Overlap, sealed = true): void {
  const lines = stage.lines.get();
  const loadPoint = record.opensAt ?? START;
  const id = Math.max(...lines.map((line) => line.id)) + 1;
  const line: Line = { id, record, sealed, loadPoint, branchPoint: found?.shared.node?.key };
  stage.lines.set([...lines, line]);
  stage.open(line, loadPoint);
}

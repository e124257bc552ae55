import { quincalaText as text } from '#text/quincala';
import { type Diagnostic, errorAt, warningAt } from '../../core/diagnostic.ts';
import { START } from '../../core/tree.ts';
import type { QsfCodec } from '../../qsf/codec.ts';
import { fieldOffset, type Qsf, sectionIndex } from '../../qsf/envelope.ts';
import { pointOf, type QuincalaRecord, type QuincalaSetup, quincalaRules, type Turn } from './rules.ts';
import { guessTurnLengths, turnNodes } from './turns.ts';

const NAME = 'Quincala';
const [VARIANT, MOVES] = [1, 2];
const GRID = { low: 1, high: 11 };

interface Clicks {
  clicks: string[];
  offsets: number[];
  loadAt: number;
  diagnostics: Diagnostic[];
}

function parseClicks(field: string, start: number): Clicks {
  const parsed: Clicks = { clicks: [], offsets: [], loadAt: 0, diagnostics: [] };
  let hasLoadPoint = false;
  // A pair of coordinates, or any one character that is not part of such a pair.
  for (const { 0: written, index } of field.matchAll(/[0-9a-w]\s*[0-9a-w]|\S/giu)) {
    const click = written.replace(/\s/g, '').toLowerCase();
    const offset = start + index;
    if (/^\w\w$/.test(click)) {
      const outside = pointOf(click).some((coordinate) => coordinate < GRID.low || coordinate > GRID.high);
      if (outside && parsed.diagnostics.length === 0)
        parsed.diagnostics.push(warningAt(offset, text.farOut(click)));
      parsed.clicks.push(click);
      parsed.offsets.push(offset);
    } else if (click === 'x' && !hasLoadPoint) {
      hasLoadPoint = true;
      parsed.loadAt = parsed.clicks.length;
    } else {
      const problem =
        click === 'x'
          ? text.secondLoadPoint
          : /[0-9a-w]/.test(click)
            ? text.halfClick
            : text.badCoordinate(written);
      parsed.diagnostics.push(errorAt(offset, problem));
      break;
    }
  }
  return parsed;
}

/** The turns that an author sets come first; any clicks after them are split as usual. */
function turnLengths(clicks: string[], option: string | undefined, diagnostics: Diagnostic[]): number[] {
  const given = option?.split(',').map(Number) ?? [];
  const covered = given.reduce((sum, length) => sum + length, 0);
  if (given.every((length) => Number.isInteger(length) && length > 0) && covered <= clicks.length) {
    return [...given, ...guessTurnLengths(clicks.slice(covered))];
  }
  diagnostics.push(errorAt(0, text.badTurns(clicks.length)));
  return guessTurnLengths(clicks);
}

const fieldOf = (qsf: Qsf, field: number) => qsf[sectionIndex(qsf, NAME)]?.[field] ?? '';
const clicksOf = (record: QuincalaRecord) => parseClicks(fieldOf(record.setup.qsf, MOVES), 0);

const addressAfter = (moves: QuincalaRecord['moves'], clicks: number) =>
  clicks === 0 ? START : moves.find(({ move }) => move.clicks === clicks)?.key;

export const quincalaCodec: QsfCodec<QuincalaSetup, Turn> = {
  name: NAME,
  game: quincalaRules.id,

  read(qsf, section, options) {
    const variant = fieldOf(qsf, VARIANT).trim();
    const { clicks, offsets, loadAt, diagnostics } = parseClicks(
      fieldOf(qsf, MOVES),
      fieldOffset(qsf, section, MOVES),
    );
    if (qsf[section]?.[MOVES] === undefined)
      diagnostics.push(errorAt(fieldOffset(qsf, section, 0), text.noMovesField));
    const lengths = turnLengths(clicks, options.turns, diagnostics);
    const moves = turnNodes(clicks, lengths, loadAt, offsets);
    const coordinates = new Set(clicks.flatMap(pointOf));
    return {
      record: {
        game: quincalaRules.id,
        format: 'qsf',
        title: text.untitled,
        facts: [...(variant ? [text.variant(variant)] : []), text.turns(lengths.length)],
        headers: [],
        setup: { low: Math.min(GRID.low, ...coordinates), high: Math.max(GRID.high, ...coordinates), qsf },
        intro: [],
        moves,
        outro: [],
        opensAt: addressAfter(moves, loadAt),
      },
      diagnostics,
      offset: 0,
      identity: `${variant};${clicks.join('')}`,
      summary: { clicks, loadAt },
    };
  },

  write(record, address) {
    const { qsf } = record.setup;
    if (address === undefined) return qsf;
    const loadAt = record.moves.find((node) => node.key === address)?.move.clicks ?? 0;
    const moves = clicksOf(record).clicks.toSpliced(loadAt, 0, loadAt > 0 ? 'x' : '');
    const section = sectionIndex(qsf, NAME);
    return qsf.map((fields, index) =>
      index === section ? fields.toSpliced(MOVES, 1, moves.join('')) : fields,
    );
  },

  locate(board, link) {
    const [shown, wanted] = [clicksOf(board), clicksOf(link)];
    const sameVariant = fieldOf(board.setup.qsf, VARIANT) === fieldOf(link.setup.qsf, VARIANT);
    const sameLine = wanted.clicks.every((click, index) => click === shown.clicks[index]);
    return sameVariant && sameLine ? addressAfter(board.moves, wanted.loadAt) : undefined;
  },
};

import type { Writer } from '../../core/game.ts';
import { isBranchTitle } from '../../core/lines.ts';
import type { Header, MoveNode, Note } from '../../core/record.ts';
import {
  type ChessMove,
  type ChessRecord,
  type ChessSetup,
  chessRules,
  isBlack,
  type Marks,
  moveNumber,
  type Shape,
  squareName,
} from './rules.ts';
import { ROSTER, Tags } from './tags.ts';

const WIDTH = 79;
const DERIVED = /^(?:result|fen|setup|title|plycount)$/i;

const resultOf = ({ result }: ChessRecord) => result?.replaceAll('½', '1/2').replace('–', '-') ?? '*';

function tagsOf(record: ChessRecord): Header[] {
  const { setup, title, untitled } = record;
  const given = record.headers.filter(([name]) => !DERIVED.test(name));
  const [white, black, third] =
    given.length === 0 && !untitled && !isBranchTitle(title) ? title.split(' – ') : [];
  if (white && black && !third) given.push(['White', white], ['Black', black]);
  const tags = new Tags(given.map(([name, value]) => ({ name, value, offset: 0 })));
  const all: [string, string | false | undefined][] = [
    ...ROSTER.map(
      (name): Header => [
        name,
        tags.find(name.toLowerCase())?.value ?? (name === 'Date' ? '????.??.??' : '?'),
      ],
    ),
    ['Result', resultOf(record)],
    ['Title', !untitled && title !== tags.describe('').title && title],
    ...given.filter(([name]) => !ROSTER.some((each) => each.toLowerCase() === name.toLowerCase())),
    ['Variant', !tags.find('variant') && setup.variant],
    ['SetUp', setup.fen && '1'],
    ['FEN', setup.fen],
  ];
  return all.filter((tag): tag is Header => typeof tag[1] === 'string');
}

function commandsOf({ shapes = [], clock, elapsed, evaluation, commands = [] }: Marks): string[] {
  const drawn = (arrows: boolean) =>
    shapes
      .filter(({ from, to }) => (from !== to) === arrows)
      .map(({ colour, from, to }: Shape) => colour + squareName(from) + (arrows ? squareName(to) : ''))
      .join(',');
  const known = { csl: drawn(false), cal: drawn(true), eval: evaluation, clk: clock, emt: elapsed };
  return [
    ...Object.entries(known).flatMap(([name, value]) => (value ? [`[%${name} ${value}]`] : [])),
    ...commands,
  ];
}

function comments(notes: Note[] = [], marks: Marks = {}): string[] {
  const commands = commandsOf(marks).join(' ');
  // The standard has no escape, and `\}` is what other programs write.
  const texts = notes.map((note) => (note.kind === 'diagram' ? '[#]' : note.text.replace(/[\\}]/g, '\\$&')));
  return [...(commands ? [commands] : []), ...texts].map((text) => `{${text}}`);
}

function lineTokens(nodes: MoveNode<ChessMove>[]): string[] {
  let resumes = true;
  return nodes.flatMap(({ move, before, after, variations = [] }) => {
    const number = isBlack(move.ply)
      ? resumes
        ? `${moveNumber(move.ply)}... `
        : ''
      : `${moveNumber(move.ply)}. `;
    const rest = [
      ...comments(after, move),
      ...variations.flatMap((each) => [`(${lineTokens(each.moves).join(' ')})`, ...comments(each.after)]),
    ];
    resumes = rest.length > 0;
    return [...comments(before), number + move.san, ...(move.nags ?? []).map((nag) => `$${nag}`), ...rest];
  });
}

/** A line that starts with `%` is skipped by readers, and one with `[` may be taken for a tag. A command stays whole. */
const wrapped = (text: string) =>
  text.replace(
    new RegExp(
      `(?=.{${WIDTH + 1}})(.{1,${WIDTH}}|\\S+)(?<!\\d\\.|\\.\\.) (?![%[])(?<!\\[%[^\\]]{0,200})`,
      'g',
    ),
    '$1\n',
  );

export const pgnWriter: Writer<ChessSetup, ChessMove> = {
  id: 'pgn',
  game: chessRules.id,
  write(record) {
    const tags = tagsOf(record).map(([name, value]) => `[${name} "${value.replace(/["\\]/g, '\\$&')}"]`);
    const tokens = [
      ...comments(record.intro, record.setup),
      ...lineTokens(record.moves),
      ...comments(record.outro),
      resultOf(record),
    ];
    return { text: `${tags.join('\n')}\n\n${wrapped(tokens.join(' '))}\n\n`, losses: [] };
  },
};

export const writerFor = (): typeof pgnWriter => pgnWriter;

import type { Format, Writer } from '../core/game.ts';
import { qsfFormat } from '../qsf/read.ts';
import { fenFormat, pgnFormat } from './chess/formats.ts';
import { QSF_CODECS } from './qsf-codecs.ts';
import { duplicateFormat, eliotFormat, gcgFormat, sheetFormat, WORDS_WRITERS } from './words/formats.ts';

const qsf = qsfFormat(QSF_CODECS);

/** In the order in which they are tried on a text of unknown format: the surest sign first. */
export const FORMATS: Format[] = [
  eliotFormat,
  gcgFormat,
  sheetFormat,
  duplicateFormat,
  qsf,
  fenFormat,
  pgnFormat,
];

export const WRITERS: Writer[] = WORDS_WRITERS;

/** The formats that a fence of each language may hold. The last is taken when none is detected. */
export const FENCE_LANGUAGES: ReadonlyMap<string, Format[]> = new Map([
  ['pgn', [pgnFormat]],
  ['fen', [fenFormat]],
  ['chess', [fenFormat, pgnFormat]],
  ['qsf', [qsf]],
  ['duplicate', [eliotFormat, sheetFormat, duplicateFormat]],
  ['gcg', [gcgFormat]],
]);

const endingOf = (path: string) => /\.[^./\\]*$/.exec(path.toLowerCase())?.[0] ?? '';

export const formatOfFile = (path: string): Format | undefined =>
  FORMATS.find(({ extensions }) => extensions.includes(endingOf(path)));

/** The formats that a file may be in, if its text looks like one of them. */
export const possibleFormats = (path: string): Format[] =>
  FORMATS.filter((format) => format.sharedExtensions?.includes(endingOf(path)));

export const detectFormat = (text: string, among: Format[] = FORMATS): Format | undefined =>
  among.find((format) => format.detect(text));

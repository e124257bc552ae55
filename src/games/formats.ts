import type { Format } from '../core/game.ts';
import { qsfFormat } from '../qsf/read.ts';
import { fenFormat, pgnFormat } from './chess/formats.ts';
import { QSF_CODECS } from './qsf-codecs.ts';
import { duplicateFormat } from './words/formats.ts';

/** In the order in which they are tried on a text of unknown format: the surest sign first. */
export const FORMATS: Format[] = [duplicateFormat, qsfFormat(QSF_CODECS), fenFormat, pgnFormat];

/** The formats that a fence of each language may hold. The last is taken when none is detected. */
export const FENCE_LANGUAGES: ReadonlyMap<string, Format[]> = new Map([
  ...FORMATS.map((format): [string, Format[]] => [format.id, [format]]),
  ['chess', [fenFormat, pgnFormat]],
]);

export const formatOfFile = (path: string): Format | undefined =>
  FORMATS.find(({ extensions }) => extensions.some((extension) => path.toLowerCase().endsWith(extension)));

export const detectFormat = (text: string, among: Format[] = FORMATS): Format | undefined =>
  among.find((format) => format.detect(text));

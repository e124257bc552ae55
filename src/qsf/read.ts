import { qsfText as text } from '#text/qsf';
import { type Diagnostic, errorAt, excerpt, warningAt } from '../core/diagnostic.ts';
import type { Format, Reading } from '../core/game.ts';
import { type Note, textNote } from '../core/record.ts';
import type { QsfCodec } from './codec.ts';
import { fieldOffset, parseQsf, QSF_VERSION, sectionIndex, titleOf } from './envelope.ts';
import { type FoundQsf, findQsf } from './find.ts';

type Codecs = readonly [QsfCodec, ...QsfCodec[]];
type Options = Readonly<Record<string, string>>;

/** With no game to go by, the message stands beside the empty board of QSF's own game. */
function unreadable([{ name, read }]: Codecs, diagnostic: Diagnostic): Reading {
  const empty = read(
    [
      ['QSF', QSF_VERSION],
      [name, '', '', QSF_VERSION],
    ],
    1,
    {},
  );
  return {
    ...empty,
    record: { ...empty.record, title: text.untitled, facts: [] },
    diagnostics: [diagnostic],
    offset: diagnostic.offset,
  };
}

export function readFoundQsf(found: FoundQsf, codecs: Codecs, options: Options = {}): Reading {
  const inText = (offset: number) => found.offsets[offset] ?? found.start;
  if (!found.closed) return unreadable(codecs, errorAt(found.start, text.unclosed));
  const qsf = parseQsf(found.body);
  const codec = codecs.find(({ name }) => sectionIndex(qsf, name) > 0);
  if (!codec) {
    const name = qsf[1]?.[0];
    const problem = name
      ? text.unknownGame(
          excerpt(name),
          codecs.map((each) => each.name),
        )
      : text.noGame;
    return unreadable(codecs, errorAt(inText(fieldOffset(qsf, 1, 0)), problem));
  }

  const reading = codec.read(qsf, sectionIndex(qsf, codec.name), options);
  const version = qsf[0]?.[1]?.trim() ?? '';
  if (version !== QSF_VERSION)
    reading.diagnostics.unshift(warningAt(fieldOffset(qsf, 0, 1), text.otherVersion(excerpt(version))));
  for (const placed of [...reading.diagnostics, ...reading.record.moves])
    placed.offset = inText(placed.offset ?? 0);
  return {
    ...reading,
    record: { ...reading.record, title: titleOf(qsf) ?? reading.record.title, untitled: !titleOf(qsf) },
    offset: found.start,
  };
}

/** The e-mail around the strings, less its quote marks. */
const notesIn = (prose: string): Note[] =>
  prose
    .replace(/^[^\S\n]*[>|][>| ]*/gm, '')
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .filter((paragraph) => /[\p{L}\p{N}]/u.test(paragraph))
    .map(textNote);

export function readQsf(source: string, codecs: Codecs, options: Options = {}): Reading[] {
  const strings = findQsf(source);
  if (strings.length === 0)
    return [unreadable(codecs, errorAt(Math.max(source.search(/\S/), 0), text.noString))];
  return strings.map((found, index) => {
    const reading = readFoundQsf(found, codecs, options);
    reading.record.intro = notesIn(source.slice(strings[index - 1]?.end ?? 0, found.start));
    if (index === strings.length - 1) reading.record.outro = notesIn(source.slice(found.end));
    return reading;
  });
}

export const qsfFormat = (codecs: Codecs): Format => ({
  id: 'qsf',
  extensions: ['.qsf'],
  options: ['turns'],
  detect: (source) => findQsf(source).length > 0,
  read: (source, context) => readQsf(source, codecs, context?.options),
});

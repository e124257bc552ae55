import { importText } from '#text/words-formats';
import type { Format, Writer } from '../../core/game.ts';
import { readDuplicate } from './duplicate/read.ts';
import { duplicateWriter } from './duplicate/write.ts';
import { readGcg } from './gcg/read.ts';
import { gcgWriter } from './gcg/write.ts';
import { parseEliotText } from './imports/eliot-text.ts';
import { parseEliotXml } from './imports/eliot-xml.ts';
import { readImported, refusal } from './imports/imported.ts';
import { isSheet, readSheet } from './imports/sheet.ts';
import { sheetWriter } from './imports/sheet-writer.ts';

export const duplicateFormat: Format = {
  id: 'duplicate',
  extensions: ['.duplicate'],
  detect: (source) => /^[^\S\n]*tiles\s*:/im.test(source),
  read: (source, context) => [readDuplicate(source, context)],
};

export const gcgFormat: Format = {
  id: 'gcg',
  extensions: ['.gcg'],
  detect: (source) => /^#player[12]\s|^>[^\s:]+:.* \+\d+ +-?\d+/m.test(source),
  read: (source, context) => [readGcg(source, context)],
};

export const sheetFormat: Format = {
  id: 'sheet',
  extensions: [],
  sharedExtensions: ['.tsv', '.csv', '.txt'],
  detect: isSheet,
  read: (source, context) => [readSheet(source, context)],
};

const isEliotText = (source: string) =>
  /^(?:(?:tiles|lexicon).*\n)*\s*Eliot(?: [\d.]+)?[^\S\n]*\n/.test(source);

export const eliotFormat: Format = {
  id: 'eliot',
  extensions: ['.elt', '.eliot'],
  sharedExtensions: ['.xml', '.save', '.txt', ''],
  detect: (source) => isEliotText(source) || source.slice(0, 1000).includes('<EliotGame'),
  read(source, context = {}) {
    const parsed = /^\s*</.test(source)
      ? parseEliotXml(source)
      : isEliotText(source)
        ? parseEliotText(source)
        : refusal(importText.notEliot);
    return [readImported([parsed], 'eliot', context)];
  },
};

/** In the order in which they are tried on a text: the surest sign first. */
export const formats = [eliotFormat, gcgFormat, sheetFormat, duplicateFormat];

export const WORDS_WRITERS = [
  duplicateWriter,
  gcgWriter,
  sheetWriter('tsv', '\t'),
  sheetWriter('csv', ','),
] as unknown as Writer[];

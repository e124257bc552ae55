import { fileSource } from '../../src/core/source.ts';
import { readDuplicate } from '../../src/games/words/duplicate/read.ts';
import { resources } from '../../src/markdown/resources.ts';

/** A context in which any word list is this one. */
export const withList = (words) => ({
  resources: { ...resources, load: () => undefined, store() {} },
  include: () => fileSource('list.txt', words.replaceAll(' ', '\n')),
  options: { lexicon: 'list.txt' },
});

export const solved = (text, words) => readDuplicate(`tiles: en\n${text}`, withList(words));

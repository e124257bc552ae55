import { counted, eitherOf } from './format.ts';

export const articleText = {
  unknownOption: (name: string, known: string[]) => ({
    message: `“${name}” is not an option, so it has no effect`,
    hint: `The options are ${known.join(', ')}. Put a value with spaces in "quotes".`,
  }),
  repeatedOption: (name: string) => ({ message: `the option ${name} is given twice`, hint: 'Remove one.' }),
  badOption: (name: string, value: string, allowed: string[]) => ({
    message: `${name} cannot be “${value}”`,
    hint: `Use ${eitherOf(allowed)}.`,
  }),
  needsValue: (name: string) => ({
    message: `the option ${name} needs a value`,
    hint: `Write ${name}=… with no spaces.`,
  }),
  badId: (id: string) => ({
    message: `“${id}” cannot name a board`,
    hint: 'Start with a letter, and go on with letters, digits, - or _.',
  }),
  repeatedId: (id: string) => ({
    message: `two boards are named “${id}”`,
    hint: 'Give one of them another id.',
  }),
  noSuchBoard: (name: string, names: string[]) => ({
    message: `no board of this article is named “${name}”`,
    hint: names.length > 0 ? `Use ${eitherOf(names)}.` : `Name one with id=${name}.`,
  }),
  needsBoard: {
    message: 'this move does not say which board it belongs to',
    hint: 'Add board="…" with the board’s id.',
  },
  noSuchMove: (wanted: string, first: string | undefined, last: string) => ({
    message: `this game has no move “${wanted}”`,
    hint: first ? `Its moves run from ${first} to ${last}; start and end work too.` : 'It has no moves.',
  }),
  ambiguousMove: (wanted: string, addresses: string[]) => ({
    message: `“${wanted}” is played in several variations`,
    hint: `Write ${eitherOf(addresses)}.`,
  }),
  noSuchGame: (wanted: string, count: number) => ({
    message: `there is no game “${wanted}” here: the record has ${counted(count, 'game')}`,
    hint: 'Games count from 1.',
  }),
  noSuchPlayer: (name: string, players: string[]) => ({
    message: `“${name}” is not a player of this game`,
    hint: players.length > 0 ? `Use ${eitherOf(players)}.` : 'The record names no players.',
  }),
  cannotTurn: { message: 'this game’s board is not turned that way, so the option has no effect' },
  noSuchPanel: (show: string) => ({
    message: `this game has no “${show}” to show`,
    hint: 'It takes a word game that has a word list; details and graph take a duplicate game with a round played.',
  }),
  tableTakesNoRecord: {
    message: 'this table is about all the games of the site, so it takes no record',
    hint: 'Leave the fence empty, and give the game a fence of its own.',
  },
  noRecord: {
    message: 'there is no record here',
    hint: 'Write it inside, or name a file with src=, or another board with board=.',
  },
  twoRecords: {
    message: 'a record is given in two ways here',
    hint: 'Keep one: the text inside, src= or board=.',
  },
  unknownRecord: (formats: string[]) => ({
    message: 'the format of this record cannot be told',
    hint: `Add format="…" with ${eitherOf(formats)}.`,
  }),
  unclosedFence: {
    message: 'this fence is never closed',
    hint: 'Add a line of ``` after the record.',
  },
  notLiteral: (name: string) => ({
    message: `${name} is computed, and Kibitz’s components take plain values only`,
    hint: 'Write a text in "quotes", or a number.',
  }),
  mdxSyntax: (cause: string) => ({
    message: `this is not valid MDX: ${cause}`,
    hint: 'In MDX, write \\{ and \\< for those characters in prose, or give the file the ending .md.',
  }),
  undefinedName: (name: string) => ({
    message: `MDX takes {${name}} for code, and nothing defines it`,
    hint: `To show it as text, write \\{${name}}.`,
  }),
  unknownComponent: (name: string, known: string[]) => ({
    message: `there is no component <${name}>`,
    hint: `Import it, or use ${eitherOf(known)}.`,
  }),
  componentInMarkdown: (name: string) => ({
    message: `<${name}> works in .mdx files only, so it shows nothing here`,
    hint: 'Use a fence, or give the file the ending .mdx.',
  }),
  frontMatter: (cause: string) => ({
    message: `this cannot be read as YAML: ${cause}`,
    hint: 'Write one “name: value” a line, and put a value that holds a colon in "quotes".',
  }),
};

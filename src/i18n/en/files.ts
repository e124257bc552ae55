import { eitherOf } from './format.ts';

export const fileText = {
  legacyEncoding: (character: string) => ({
    message: `the file is not UTF-8, so it was read as Windows-1252, where this character is “${character}”`,
    hint: 'If that is not what you wrote, save the file again as UTF-8.',
  }),
  notText: {
    message: 'this is not a text file',
    hint: 'Save or export it as plain text.',
  },
  unknownFormat: (endings: string[]) => ({
    message: 'this is neither an article nor a game in a format that Kibitz reads',
    hint: `Give the file the ending ${eitherOf(endings)}.`,
  }),
  missing: (path: string) => `there is no file “${path}”`,
  otherCase: (path: string, actual: string) => `there is no file “${path}”, but there is “${actual}”`,
  isFolder: (path: string) => `“${path}” is a folder, not a file`,
  outside: (path: string) => `“${path}” is outside the site’s folder`,
  unreadable: (path: string, cause: string) => `“${path}” cannot be read (${cause})`,
  tooLarge: (path: string, megabytes: number) => `“${path}” is larger than ${megabytes} MB`,
};

import { eitherOf } from './format.ts';

export const qsfText = {
  noString: {
    message: 'there is no QSF string here',
    hint: 'A QSF string starts with <=QSF; and ends with >.',
  },
  unclosed: { message: 'this QSF string is never closed', hint: 'Add the > that ends it.' },
  noGame: {
    message: 'this QSF string names no game',
    hint: 'After its version comes a section such as &Quincala;35;758484;0.1',
  },
  unknownGame: (name: string, known: string[]) => ({
    message: `this QSF string is for “${name}”, and Kibitz reads those for ${eitherOf(known)}`,
  }),
  otherVersion: (version: string) => ({
    message: `this is QSF version “${version}”; it is read as version 0.1`,
    hint: 'Check that the moves are the ones that you expect.',
  }),
  untitled: 'QSF string',
  pasteLabel: 'Paste a QSF string',
  open: 'Open',
  close: 'Close this board',
  needsScript: 'This page needs JavaScript to open the position in its address.',
};

import { counted } from './format.ts';

export const quincalaText = {
  untitled: 'Quincala game',
  variant: (code: string) => `Variant ${code}`,
  turns: (count: number) => counted(count, 'turn'),
  pathsOnly: 'Paths only: pieces and legality need a rule set.',
  board: (size: number) => `Quincala board of ${size} by ${size} diamonds.`,
  turn: (number: number, points: string[], stopped: boolean) =>
    `Turn ${number}: ${points.map((point) => [...point].join(',')).join(' to ')}${stopped ? ', stop' : ''}`,
  stop: 'stop',

  noMovesField: {
    message: 'the Quincala section has no field for the moves',
    hint: 'It looks like Quincala;35;758484;0.1',
  },
  badCoordinate: (character: string) => ({
    message: `“${character}” is not a coordinate`,
    hint: 'A click is two characters, such as 75 or a6.',
  }),
  halfClick: {
    message: 'this click has only one coordinate',
    hint: 'A click is two characters. Check that the string was copied whole.',
  },
  secondLoadPoint: { message: 'the string has a second x', hint: 'Keep the one where it should open.' },
  farOut: (click: string) => ({
    message: `${click} is outside the usual 11 by 11 grid, so a larger one is drawn`,
    hint: 'If it stands for a pass or a result, Kibitz does not know that spelling.',
  }),
  badTurns: (clicks: number) => ({
    message: `turns= must list the clicks of each turn, and this string has ${counted(clicks, 'click')} in all`,
    hint: 'Write it as turns=3,3,10.',
  }),
};

import { expect, test } from 'vitest';
import { gamesIn } from './corpus.ts';

test.each([1095, 1160, 835, 963, 1157, 918].map((total, index) => [index + 1, total]))(
  'Avermes game %i totals %i',
  (number, played) => {
    expect(gamesIn(`words/duplicate/avermes-${number}.duplicate`)).toMatchObject([
      { summary: { played }, reports: [] },
    ]);
  },
);

import type { Writer } from '../../core/game.ts';
import { duplicateWriter } from './duplicate/write.ts';
import { gcgWriter } from './gcg/write.ts';
import type { Round, WordsRecord, WordsSetup } from './rules.ts';

export const writerFor = ({ setup }: WordsRecord): Writer<WordsSetup, Round> =>
  setup.classic ? gcgWriter : duplicateWriter;

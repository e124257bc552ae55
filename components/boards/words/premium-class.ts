import type { Premium } from '../../../src/games/words/rules.ts';

export const premiumClass = ({ on, times }: Premium): string => `kb-${on}-${times}`;

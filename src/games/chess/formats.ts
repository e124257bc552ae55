import { formatsWith } from './reader.ts';
import { ALL_VARIANTS } from './variants.ts';

export const formats = formatsWith(ALL_VARIANTS);
export const [fenFormat, pgnFormat] = formats;

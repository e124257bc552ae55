import type { Problem } from '../core/diagnostic.ts';

/** The command was given wrongly: exit status 2. */
export class UsageError extends Error {}

export const refusal = ({ message, hint }: Problem): UsageError =>
  new UsageError([message, hint].filter(Boolean).join('. '));

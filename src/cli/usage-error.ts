/** The command was given wrongly: exit status 2. */
export class UsageError extends Error {}

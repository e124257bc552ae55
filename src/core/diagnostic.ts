export type Severity = 'error' | 'warning';

/** What is wrong and, where we know, what would mend it. */
export interface Problem {
  message: string;
  hint?: string;
}

/** A problem at an offset of the text that was read. */
export interface Diagnostic extends Problem {
  severity: Severity;
  offset: number;
}

export const errorAt = (offset: number, problem: Problem): Diagnostic => ({
  ...problem,
  severity: 'error',
  offset,
});

export const warningAt = (offset: number, problem: Problem): Diagnostic => ({
  ...problem,
  severity: 'warning',
  offset,
});

export const isError = (diagnostic: { severity: Severity }): boolean => diagnostic.severity === 'error';

export const isProblem = (value: unknown): value is Problem =>
  typeof value === 'object' && value !== null && 'message' in value;

/** Keeps a quoted piece of input short enough for a message. */
export const excerpt = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

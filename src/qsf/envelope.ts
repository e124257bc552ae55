import { decodeFragment } from '../core/anchor.ts';

/** A QSF string as its sections, each a list of fields. All of them are kept, known or not. */
export type Qsf = string[][];

export const QSF_VERSION = '0.1';
const TITLE = 'Title';

/** Takes what stands between `<=` and `>`. */
export const parseQsf = (body: string): Qsf => body.split('&').map((section) => section.split(';'));

export const makeQsfBody = (qsf: Qsf): string => qsf.map((fields) => fields.join(';')).join('&');

export const makeQsf = (qsf: Qsf): string => `<=${makeQsfBody(qsf)}>`;

export const sectionIndex = (qsf: Qsf, name: string): number =>
  qsf.findIndex((fields) => fields[0]?.trim().toLowerCase() === name.toLowerCase());

/** Where a field starts in the body. */
export function fieldOffset(qsf: Qsf, section: number, field: number): number {
  const before = [...qsf.slice(0, section).flat(), ...(qsf[section]?.slice(0, field) ?? [])];
  return before.reduce((offset, text) => offset + text.length + 1, 0);
}

export function titleOf(qsf: Qsf): string | undefined {
  const title = qsf[sectionIndex(qsf, TITLE)]?.slice(1).join(';');
  return title ? decodeFragment(title) : undefined;
}

import { decodeFragment } from '../core/anchor.ts';
import { percentEncoded } from './envelope.ts';

/** The fragment of a link to a position: the string's body, with only what a URL cannot hold encoded. */
export const qsfFragment = (body: string): string => `#${body.replace(/[^\w;&.,:=/+~-]/gu, percentEncoded)}`;

/** The whole QSF string that a fragment holds, with or without its `<=` and `>`. */
export function qsfInFragment(fragment: string): string | undefined {
  const body = /^#?(?:<?=)?(QSF;.*?)>?$/is.exec(decodeFragment(fragment))?.[1];
  return body && `<=${body}>`;
}

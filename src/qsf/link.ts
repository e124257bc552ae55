import { decodeFragment } from '../core/anchor.ts';

/** The fragment of a link to a position: the string's body, with only what a URL cannot hold encoded. */
export const qsfFragment = (body: string): string =>
  `#${body.toWellFormed().replace(/[^\w;&.,:=/+~-]/gu, (character) => encodeURIComponent(character).replace(/[!'()*]/, hex))}`;

const hex = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;

/** The whole QSF string that a fragment holds, with or without its `<=` and `>`. */
export function qsfInFragment(fragment: string): string | undefined {
  const body = /^#?(?:<?=)?(QSF;.*?)>?$/is.exec(decodeFragment(fragment))?.[1];
  return body && `<=${body}>`;
}

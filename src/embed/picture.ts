import parts from 'kibitz:picture';
import { standalonePicture } from '../../components/boards/picture.ts';

export const picture = (game: string, markup: string): string =>
  standalonePicture(markup, parts.styles[game] ?? '', parts.pieces);

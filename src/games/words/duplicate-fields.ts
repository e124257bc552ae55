import { wordsReaderText as text } from '#text/words-reader';
import { type Diagnostic, errorAt, excerpt } from '../../core/diagnostic.ts';
import type { Field } from './duplicate-syntax.ts';
import type { Place } from './rules.ts';
import { parsePlace } from './written-play.ts';

export interface WrittenPlay {
  place: Place;
  word: string;
  offset: number;
}

/** What follows a rack or a player's acronym, in any order. */
export interface Entry {
  play?: WrittenPlay;
  score?: { points: number; offset: number };
  seconds?: number;
  adjustments: number[];
  keywords: string[];
}

/** Sheets print `H 4` with a space. */
function joinPlace(fields: Field[]): Field[] {
  if (fields.some((field) => parsePlace(field.text))) return fields;
  const at = fields.findIndex((field, index) => parsePlace(field.text + (fields[index + 1]?.text ?? '')));
  const [first, second] = [fields[at], fields[at + 1]];
  return first && second ? fields.toSpliced(at, 2, { ...first, text: first.text + second.text }) : fields;
}

/** A line `ofPlayer` may also hold a time, bonuses and penalties. */
export function parseEntry(written: Field[], keywords: string[], ofPlayer: boolean): Entry | Diagnostic {
  const fields = joinPlace(written);
  const placeField = fields.find((field) => parsePlace(field.text));
  const place = placeField && parsePlace(placeField.text);
  const entry: Entry = { adjustments: [], keywords: [] };
  let word: Field | undefined;
  for (const field of fields.filter((each) => each !== placeField)) {
    const [, minutes, seconds] = /^(\d{1,3}):([0-5]\d)$/.exec(field.text) ?? [];
    const [, sign, points] = /^([-+−–])?(\d{1,5})$/.exec(field.text) ?? [];
    // PASS is a word too: after a position, the first word is always the one played.
    const isKeyword = keywords.includes(field.text.toLowerCase()) && (!place || word);
    if (isKeyword) entry.keywords.push(field.text.toLowerCase());
    else if (ofPlayer && minutes && entry.seconds === undefined)
      entry.seconds = Number(minutes) * 60 + Number(seconds);
    else if (ofPlayer && sign) entry.adjustments.push(sign === '+' ? Number(points) : -Number(points));
    else if (points && !sign && !entry.score) entry.score = { points: Number(points), offset: field.offset };
    else if (!word && !/\d/.test(field.text)) word = field;
    else return errorAt(field.offset, text.unexpected(excerpt(field.text)));
  }
  if (place && word)
    return { ...entry, play: { place, word: word.text, offset: Math.min(word.offset, placeField.offset) } };
  const half = word ?? placeField;
  return half ? errorAt(half.offset, text.halfAPlay) : entry;
}

/** Splits the rack from the rest, however its `-` and `+` are spaced. */
export function splitRack(fields: Field[]): [rack: Field | undefined, rest: Field[]] {
  const [first, ...rest] = fields;
  if (!first) return [undefined, []];
  const rack = { ...first };
  while (rest[0] && (/^[-–−]$|.\+$/.test(rack.text) || rest[0].text.startsWith('+'))) {
    if (rack.text.length > 1 && parsePlace(rest[0].text)) break;
    rack.text += rest.shift()?.text;
  }
  return [rack, rest];
}

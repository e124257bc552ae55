import { chessReaderText as text } from '#text/chess-reader';
import { excerpt, type Problem } from '../../core/diagnostic.ts';
import { endOfLine } from '../../core/source.ts';
import { glyphSpellings } from './glyphs.ts';
import { MOVE_PATTERN } from './move-text.ts';

export type Token = { offset: number } & (
  | { kind: 'tag'; name: string; value: string }
  | { kind: 'number'; number: number | undefined; dots: number }
  | { kind: 'move'; text: string }
  | { kind: 'check' }
  | { kind: 'glyph'; nag: number; text: string }
  | { kind: 'comment'; text: string; warning?: Problem }
  | { kind: 'result'; result: string }
  | { kind: 'open' | 'close' }
  | { kind: 'badTag' | 'unknown'; problem: Problem }
);

export const BLOG_MARKUP = /<\/?(?:p|br|div|pre|code|span)\b[^<>\n]{0,200}>|&nbsp;|&#160;/gi;

const GLYPHS = new Map(glyphSpellings());
const escaped = (sign: string) => sign.replace(/[+?/]/g, '\\$&').replace(/[-−]/g, '[-−–]');
const signs = [...GLYPHS.keys()].sort((a, b) => b.length - a.length);

const WORD_END = '(?![\\p{L}\\p{N}])';
// biome-ignore lint/suspicious/noControlCharactersInRegex: DOS programs end their files with Ctrl-Z
const SPACE = /[\s,\u200B-\u200F\u2060\u001A]+/y;
const MARKUP = new RegExp(BLOG_MARKUP.source, 'iy');
const STRICT_TAG = /\[[^\S\n]*([\p{L}\p{N}][^\s"\]]*)\s*"((?:[^"\\\n]|\\.)*)"[^\S\n]*\]/uy;
const LOOSE_TAG =
  /\[[^\S\n]*([\p{L}\p{N}][^\s"“”„«&\]]*)[^\S\n]*(?:["“”„«″'‘]|&quot;)(.{0,4000}?)(?:["“”»″'’]|&quot;)[^\S\n]*\]/uy;
const NEXT_GAME = /\n[^\S\n]*\n\[\w+ "[^\n]*"\][^\S\n]*\n/;
const RESULT =
  /(?:1 ?[-–—−:] ?0|0 ?[-–—−:] ?1|(?:1\/2|½|0[.,]5) ?[-–—−:] ?(?:1\/2|½|0[.,]5)|1\/2|½|\*)(?![\d/]|-0)/y;
const MOVE = new RegExp(`(?:${MOVE_PATTERN})(?:${WORD_END}|(?=e\\.?p|ch|N\\b|½))`, 'uy');
const NUMBER = /(\d{1,4})?((?:[^\S\n]*[.…])+)|(\d{1,3})(?![\d-])/y;
const GLYPH = new RegExp(
  `\\$(\\d{1,3})|${signs.map((sign) => escaped(sign) + (/\w/.test(sign) ? WORD_END : '')).join('|')}`,
  'uy',
);
const CHECK = /[+#†‡]|(?:ch|mate)\b\.?/y;
const EN_PASSANT = /\(e\.? ?p\.?\)|e\.? ?p\b\.?/y;
const WORD = /[^\s(){}[\];,]+|./suy;

export function parseResult(written: string): string | undefined {
  RESULT.lastIndex = 0;
  if (RESULT.exec(written)?.[0] !== written) return undefined;
  if (written === '*') return '*';
  return /[/½5]/.test(written) ? '1/2-1/2' : written.startsWith('1') ? '1-0' : '0-1';
}

function notAMove(word: string): Problem {
  if (word === '}') return text.strayBrace;
  const letter = /^(\p{Lu}\p{Ll}??)[a-h]?[1-8]?[-x:]?[a-h][1-8]/u.exec(word)?.[1];
  return letter && !/^[KQRBNP]/.test(letter)
    ? text.foreignLetter(excerpt(word), letter)
    : text.notAMove(excerpt(word));
}

/** Cuts PGN into tokens. It skips nothing but white space: what it does not know is a token too. */
export class PgnLexer {
  readonly source: string;
  offset = 0;
  /** Line breaks between the last token and the one before it. */
  lineBreaks = 0;
  /** Set once HTML from a blog editor turns up between tokens. */
  sawBlogMarkup = false;

  constructor(source: string) {
    this.source = source;
  }

  next(): Token | undefined {
    this.skipSpace();
    const offset = this.offset;
    switch (this.source[offset]) {
      case undefined:
        return undefined;
      case '[':
        return this.bracket(offset);
      case '{':
        return this.comment(offset);
      case ';':
        return { kind: 'comment', text: this.restOfLine(offset + 1), offset };
      case '(':
        if (this.source.startsWith('(=)', offset))
          return this.skip(3, { kind: 'comment', text: '(=)', offset });
        return this.skip(1, { kind: 'open', offset });
      case ')':
        return this.skip(1, { kind: 'close', offset });
      default:
        return this.word(offset);
    }
  }

  peek(): Token | undefined {
    const { offset, lineBreaks } = this;
    const token = this.next();
    Object.assign(this, { offset, lineBreaks });
    return token;
  }

  /** Takes the line from `start` on as it stands. */
  restOfLine(start: number): string {
    this.offset = endOfLine(this.source, start);
    return this.source.slice(start, this.offset);
  }

  private skip(length: number, token: Token): Token {
    this.offset += length;
    return token;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.source);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  private skipSpace(): void {
    this.lineBreaks = 0;
    for (;;) {
      const space = this.take(SPACE)?.[0] ?? '';
      for (let at = space.indexOf('\n'); at >= 0; at = space.indexOf('\n', at + 1)) this.lineBreaks++;
      const next = this.source[this.offset];
      if (next === '%' && (this.offset === 0 || space.endsWith('\n'))) this.restOfLine(this.offset);
      else if ((next === '<' || next === '&') && this.take(MARKUP)) this.sawBlogMarkup = true;
      else if ((next !== 'e' && next !== '(') || !this.take(EN_PASSANT)) return;
    }
  }

  private bracket(offset: number): Token {
    if (this.source.startsWith('[#]', offset)) return this.skip(3, { kind: 'comment', text: '[#]', offset });
    const [, name, value] = this.take(STRICT_TAG) ?? this.take(LOOSE_TAG) ?? [];
    if (name && value !== undefined)
      return { kind: 'tag', name, value: value.replace(/\\(["\\])/g, '$1'), offset };
    this.restOfLine(offset);
    return { kind: 'badTag', problem: text.badTag, offset };
  }

  /** The standard ends a comment at its first `}`; files also nest braces and write `\}`. */
  private comment(offset: number): Token {
    const brace = /[{}]/g;
    brace.lastIndex = offset + 1;
    let end = -1;
    let unclosed = 0;
    for (let found = brace.exec(this.source); found; found = brace.exec(this.source)) {
      if (found[0] === '{') {
        if (end >= 0) break;
        unclosed++;
        continue;
      }
      if (end >= 0 && NEXT_GAME.test(this.source.slice(end, found.index))) break;
      const wasEscaped = end >= 0 && this.source[end - 1] === '\\';
      if (end >= 0 && unclosed > 0) unclosed--;
      else if (end >= 0 && !wasEscaped) break;
      end = found.index;
      if (unclosed === 0 && this.source[end - 1] !== '\\') break;
    }
    const body = this.source.slice(offset + 1, end < 0 ? undefined : end);
    const nextGame = body.search(NEXT_GAME);
    if (end < 0 || nextGame >= 0) {
      this.offset = nextGame < 0 ? this.source.length : offset + 1 + nextGame;
      return { kind: 'unknown', problem: text.unclosedComment, offset };
    }
    this.offset = end + 1;
    const warning = unclosed > 0 ? text.braceInComment : undefined;
    return { kind: 'comment', text: body.replace(/\\([\\}])/g, '$1'), warning, offset };
  }

  private word(offset: number): Token {
    const move = this.take(MOVE)?.[0];
    if (move) return { kind: 'move', text: move, offset };
    const result = this.take(RESULT)?.[0];
    if (result) return { kind: 'result', result: parseResult(result) ?? '*', offset };
    const number = this.take(NUMBER);
    if (number) {
      const digits = number[1] ?? number[3];
      const dots = (number[2] ?? '').replaceAll('…', '...').replace(/\s/g, '').length;
      return { kind: 'number', number: digits ? Number(digits) : undefined, dots, offset };
    }
    const glyph = this.take(GLYPH);
    if (glyph) {
      const nag = glyph[1] ? Number(glyph[1]) : (GLYPHS.get(glyph[0].replace(/[−–]/g, '-')) ?? 0);
      return { kind: 'glyph', nag, text: glyph[0], offset };
    }
    if (this.take(CHECK)) return { kind: 'check', offset };
    return { kind: 'unknown', problem: notAMove(this.take(WORD)?.[0] ?? ''), offset };
  }
}

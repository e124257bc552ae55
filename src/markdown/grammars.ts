import type { LanguageRegistration } from 'shiki/core';

type Pattern = NonNullable<LanguageRegistration['patterns']>[number];

const grammar = (name: string, patterns: Pattern[]): LanguageRegistration => ({
  name,
  scopeName: `source.${name}`,
  patterns,
  repository: {} as LanguageRegistration['repository'],
});

const match = (name: string, pattern: RegExp): Pattern => ({ name, match: pattern.source });

const groups = (pattern: RegExp, ...names: string[]): Pattern => ({
  match: pattern.source,
  captures: Object.fromEntries(names.map((name, index) => [index + 1, { name }])),
});

const braces = (...patterns: Pattern[]): Pattern => ({
  name: 'comment.block',
  begin: '\\{',
  end: '\\}',
  patterns,
});

/** One grammar for each format, under the format's id. */
export const GRAMMARS: LanguageRegistration[] = [
  grammar('pgn', [
    braces(match('constant.other', /\[%[^\]]*\]|\[#\]/)),
    match('comment.line', /;.*|^%.*/),
    groups(/\[\s*(\w+)\s*(".*?")\s*\]/, 'entity.name.function', 'string.quoted'),
    match('keyword.other', /1-0|0-1|1\/2-1\/2|½-½|\*|\$\d+|[!?]+|[±∓∞⩲⩱]|\+-|-\+|\+=|=\+/),
    match('constant.numeric', /\b\d+\s*[.…]+/),
  ]),
  grammar('fen', [
    match('punctuation.separator', /\//),
    groups(/\s([wb])\b(.*)/, 'keyword.other', 'constant.other'),
  ]),
  grammar('qsf', [
    groups(/(<=QSF|&\w+)/, 'keyword.other'),
    match('keyword.other', /(?<!^)>|(?<=[;\da-w])x(?=[;\da-w]{2})/),
    match('constant.numeric', /(?<=;)\d+\.\d+/),
    match('punctuation.separator', /;/),
  ]),
  grammar('gcg', [
    match('comment.line', /^#note\b.*/),
    groups(/^(#[\w-]+)(.*)/, 'entity.name.function', 'string.unquoted'),
    groups(/^(>[^:]*:)\s*([A-Z?]*)/, 'entity.name.function', 'string.unquoted'),
    match('keyword.other', /\b(?:[A-Oa-o]\d\d?|\d\d?[A-Oa-o])\b|--|\(\w+\)/),
    match('constant.numeric', /[-+]?\b\d+\b/),
  ]),
  grammar('duplicate', [
    braces(),
    match('comment.line', /^\s*#.*/),
    groups(/^\s*([A-Za-z][\w -]*):\s(.*)/, 'entity.name.function', 'string.unquoted'),
    groups(/^\s*(\d+[.)])\s*(\S+)/, 'constant.numeric', 'string.unquoted'),
    match('keyword.other', /\b(?:[A-O]\d\d?|\d\d?[A-O]|pass|absent|invalid|warning|chosen)\b/),
    match('constant.numeric', /[-+]?\b\d+(?::\d\d)?\b/),
  ]),
];

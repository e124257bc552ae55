import { chessReaderText as text } from '#text/chess-reader';
import { type Diagnostic, errorAt, type Problem, warningAt } from '../../core/diagnostic.ts';
import { LIMITS } from '../../core/limits.ts';
import { BLOG_MARKUP, PgnLexer, type Token } from './pgn-lexer.ts';

export interface Tag {
  name: string;
  value: string;
  offset: number;
}

export interface MoveItem {
  kind: 'move';
  text: string;
  offset: number;
  /** The number that stands before it, and whether that came with Black's dots. */
  number?: number;
  black?: boolean;
  checks?: boolean;
}

export type Item =
  | MoveItem
  | Extract<Token, { kind: 'glyph' | 'comment' }>
  | { kind: 'variation'; items: Item[]; offset: number }
  /** Text that cannot be read. Its line ends there. */
  | { kind: 'fault'; problem: Problem; offset: number };

/** A game as it is written, before its moves are tried on a board. */
export interface PgnGame {
  offset: number;
  tags: Tag[];
  items: Item[];
  result?: { result: string; offset: number };
  /** Comments and other text after the result. */
  outro: string[];
  diagnostics: Diagnostic[];
}

const emptyGame = (offset: number): PgnGame => ({ offset, tags: [], items: [], outro: [], diagnostics: [] });

/** Gathers the tokens of one game. */
class GameBuilder {
  readonly game: PgnGame;
  private readonly open: Extract<Item, { kind: 'variation' }>[] = [];
  private number: Pick<MoveItem, 'number' | 'black'> | undefined;
  private inMoves = false;
  private mainMoves = 0;

  constructor(offset: number) {
    this.game = emptyGame(offset);
  }

  /** Games need no result or blank line between them, so the token after one must tell. */
  endsBefore(token: Token, lineBreaks: number): boolean {
    if (token.kind === 'tag' || token.kind === 'badTag') {
      if (this.inMoves) return token.kind === 'tag' || lineBreaks > 1;
      return lineBreaks > 1 && token.kind === 'tag' && this.game.tags.some((tag) => tag.name === token.name);
    }
    const restarts =
      token.kind === 'number' && token.number === 1 && token.dots < 2 && this.open.length === 0;
    return restarts && this.mainMoves >= 2 && lineBreaks > (this.mainMoves > 2 ? 0 : 1);
  }

  add(token: Token): void {
    const { game } = this;
    const items = this.open.at(-1)?.items ?? game.items;
    const { offset } = token;
    if (token.kind === 'tag') return void game.tags.push(token);
    if (token.kind === 'badTag' && !this.inMoves)
      return void game.diagnostics.push(errorAt(offset, token.problem));
    if (token.kind !== 'comment') this.inMoves = true;
    switch (token.kind) {
      case 'number':
        this.number = {
          number: token.number ?? this.number?.number,
          black: token.dots > 1 || token.number === undefined,
        };
        break;
      case 'move':
        if (this.open.length === 0 && this.isDoubleForfeit(token.text))
          game.result = { result: '0-0', offset };
        else items.push(this.number ? { ...token, ...this.number } : token);
        this.number = undefined;
        if (this.open.length === 0) this.mainMoves++;
        break;
      case 'check': {
        const last = items.at(-1);
        if (last?.kind === 'move') last.checks = true;
        break;
      }
      case 'result':
        if (this.open.length === 0) game.result = token;
        else if (token.result !== '*') items.push({ kind: 'comment', text: token.result, offset });
        break;
      case 'open': {
        const variation = { kind: 'variation' as const, items: [], offset };
        const tooDeep = this.open.length >= LIMITS.variationDepth;
        items.push(
          tooDeep ? { kind: 'fault', problem: text.tooDeep(LIMITS.variationDepth), offset } : variation,
        );
        this.open.push(variation);
        this.number = undefined;
        break;
      }
      case 'close':
        if (!this.open.pop()) items.push({ kind: 'fault', problem: text.strayParenthesis, offset });
        this.number = undefined;
        break;
      case 'badTag':
      case 'unknown':
        items.push({ kind: 'fault', problem: token.problem, offset });
        break;
      default:
        items.push(token);
    }
  }

  finish(): PgnGame {
    const [unclosed] = this.open;
    if (unclosed) this.game.diagnostics.push(errorAt(unclosed.offset, text.unclosedVariation));
    return this.game;
  }

  private isDoubleForfeit(move: string): boolean {
    return move === '0-0' && this.mainMoves === 0 && this.game.tags.some((tag) => tag.value === '0-0');
  }
}

function opensGame(token: Token, lexer: PgnLexer): boolean {
  if (token.kind === 'number')
    return token.number !== undefined && (token.dots > 0 || lexer.peek()?.kind === 'move');
  if (token.kind === 'move') return /\d/.test(token.text);
  if (token.kind === 'unknown') return token.problem === text.unclosedComment;
  return token.kind === 'tag' || token.kind === 'badTag';
}

/** Text between games. It stays with the game that it touches, or else goes to the next one. */
interface LooseText {
  comments: Extract<Token, { kind: 'comment' }>[];
  diagnostics: Diagnostic[];
}

function keepWithLast(game: PgnGame, loose: LooseText): void {
  for (const comment of loose.comments.splice(0)) game.outro.push(comment.text);
  for (const diagnostic of loose.diagnostics.splice(0)) game.diagnostics.push(diagnostic);
}

export function* parsePgnSyntax(source: string): Generator<PgnGame> {
  const lexer = new PgnLexer(source);
  const loose: LooseText = { comments: [], diagnostics: [] };
  let builder: GameBuilder | undefined;
  let finished: PgnGame | undefined;
  let touchesFinished = false;

  for (let token = lexer.next(); token; token = lexer.next()) {
    if (token.kind === 'comment' && lexer.sawBlogMarkup) token.text = token.text.replace(BLOG_MARKUP, ' ');
    if (builder?.endsBefore(token, lexer.lineBreaks)) {
      finished = builder.finish();
      builder = undefined;
    }
    if (!builder && !opensGame(token, lexer)) {
      touchesFinished &&= lexer.lineBreaks < 2;
      const { offset } = token;
      if (token.kind === 'result' && touchesFinished && token.result === finished?.result?.result) continue;
      if (token.kind !== 'comment' && (lexer.lineBreaks > 1 || loose.diagnostics.length === 0)) {
        loose.diagnostics.push(warningAt(offset, text.strayText));
      }
      loose.comments.push(
        token.kind === 'comment' ? token : { kind: 'comment', text: lexer.restOfLine(offset), offset },
      );
      if (finished && touchesFinished) keepWithLast(finished, loose);
      continue;
    }
    if (!builder) {
      if (finished) yield finished;
      finished = undefined;
      builder = new GameBuilder(token.offset);
      for (const comment of loose.comments.splice(0)) builder.add(comment);
      builder.game.diagnostics = loose.diagnostics.splice(0);
    }
    builder.add(token);
    if (builder.game.result) {
      finished = builder.finish();
      builder = undefined;
      touchesFinished = true;
    }
  }

  const last = builder?.finish() ?? finished;
  if (last) keepWithLast(last, loose);
  yield last ?? { ...emptyGame(0), diagnostics: [errorAt(loose.comments[0]?.offset ?? 0, text.noGame)] };
}

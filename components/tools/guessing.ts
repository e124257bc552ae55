import { atom } from 'nanostores';
import { toolsText } from '#text/tools';
import type { Line } from '../../src/core/lines.ts';
import type { MoveNode } from '../../src/core/record.ts';
import { lineTo, type Step } from '../../src/core/tree.ts';
import { stepOn } from '../viewer/stage.ts';
import type { Workbench } from './workbench.ts';

const text = toolsText.guess;
const GUESSED = -1;
const REPLY_MS = 600;

export interface Tally {
  /** Moves found at the first try, and moves settled. */
  found: number;
  asked: number;
}

/** "Guess the move": the board has the game only as far as the reader has got. */
export class Guessing {
  /** Set while it goes on. */
  readonly tally = atom<Tally | undefined>();
  private readonly bench: Workbench;
  private source: Line;
  private reached: Step;
  private missed = false;
  private reply: ReturnType<typeof setTimeout> | undefined;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.source = bench.line;
    this.reached = this.stepNow();
    // A link in the prose may bring the whole game back.
    bench.seat.stage.line.listen(({ id }) => id !== GUESSED && this.forget());
  }

  start(): void {
    if (this.tally.get()) return;
    let step = this.stepNow();
    const isOver = !step.next;
    while (step.previous && (step.inVariation || isOver)) step = step.previous;
    this.source = this.bench.line;
    this.bench.judge = (node, from) => this.judge(node, from);
    // The reader takes the side at the foot of a flipped board.
    const isFlipped = this.bench.seat.stage.rotation.get() === 2;
    this.reach(step);
    if (isFlipped && this.bench.referee.side === 0) this.reach(step.next ?? step);
    this.tally.set({ found: 0, asked: 0 });
    this.bench.say(this.reached.next ? text.intro : text.nothing);
  }

  stop(): void {
    this.bench.open(this.source, this.reached.address);
    this.bench.close();
  }

  reveal(): void {
    this.advance(false, text.shown);
  }

  switchSides(): void {
    if (this.reply) return;
    this.reach(this.reached.next ?? this.reached);
    this.bench.say(text.switched);
  }

  private stepNow(): Step {
    return stepOn(this.bench.seat.view.rules, this.bench.seat.stage);
  }

  private forget(): void {
    const tally = this.tally.get();
    // After the bench has cleared its message for the new position.
    if (tally) queueMicrotask(() => this.bench.state.setKey('message', text.left(tally.found, tally.asked)));
    clearTimeout(this.reply);
    this.reply = this.bench.judge = undefined;
    this.tally.set(undefined);
  }

  private reach(step: Step): void {
    const { source } = this;
    const { stage, host, settle } = this.bench.seat;
    this.reached = step;
    this.missed = false;
    stage.open({ ...source, id: GUESSED, sealed: true, record: lineTo(source.record, step) }, step.address);
    settle();
    host.onMove();
  }

  private judge(node: MoveNode, from: Step): void {
    const { next, address } = this.reached;
    if (this.reply) return;
    if (from.address !== address || !next) {
      this.bench.seat.stage.show(address);
      this.bench.say(next ? text.backHere : text.nothing);
    } else if (this.bench.isSame(next.node, node)) this.advance(!this.missed, text.right);
    else {
      this.missed = true;
      this.bench.say(
        next.choices.some((step) => this.bench.isSame(step.node, node)) ? text.inNotes : text.wrong,
        true,
      );
    }
  }

  private advance(isFound: boolean, verdict: string): void {
    const { next } = this.reached;
    if (!next || this.reply) return;
    const { found = 0, asked = 0 } = this.tally.get() ?? {};
    this.tally.set({ found: found + Number(isFound), asked: asked + 1 });
    const show = (step: Step) => {
      this.reach(step);
      this.bench.say(step.next ? verdict : `${verdict} ${text.over}`);
    };
    show(next);
    const answer = next.next;
    if (!answer) return;
    this.reply = setTimeout(() => {
      this.reply = undefined;
      show(answer);
    }, REPLY_MS);
  }
}

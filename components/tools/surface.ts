import { atom } from 'nanostores';
import { rotated } from '../boards/rotation.ts';
import type { Workbench } from './workbench.ts';

/** The point at the middle of the frame, in fractions of the whole board, and the magnification. */
interface Zoom {
  x: number;
  y: number;
  scale: number;
}

const WHOLE: Zoom = { x: 0.5, y: 0.5, scale: 1 };
const DEEPEST = 8;

export interface ClientPoint {
  clientX: number;
  clientY: number;
}

/** The board as it lies on the screen: which square is where, and how far it is zoomed. */
export class Surface {
  readonly zoom = atom(WHOLE);
  private readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
    bench.seat.stage.rotation.listen((now, before = 0) => {
      const { x, y, scale } = this.zoom.get();
      this.setZoom(...rotated([x, y], 1, (now - before + 4) % 4), scale);
    });
  }

  find<Found extends Element = SVGElement>(selector: string): Found | null {
    return this.bench.seat.root.querySelector(`.kb-frame${selector}`);
  }

  /** The names of the squares as they are seen, by row from the top. */
  get squares(): string[][] {
    const rows = this.bench.engine.squares(this.bench.line.record.setup);
    const back = (4 - this.bench.seat.stage.rotation.get()) % 4;
    return rows.map((row, y) =>
      row.map((_, x) => {
        const [column, line] = rotated([x, y], rows.length - 1, back);
        return rows[line]?.[column] ?? '';
      }),
    );
  }

  placeOf(square: string, rows = this.squares): [column: number, row: number] | undefined {
    const at = rows.flat().findIndex((name) => name.toLowerCase() === square.toLowerCase());
    return at < 0 ? undefined : [at % rows.length, Math.floor(at / rows.length)];
  }

  squareAt(point: ClientPoint): string | undefined {
    const [x, y] = this.fractionOf(point, ' .kb-field');
    const isInFrame = this.fractionOf(point, '').every((part) => part >= 0 && part <= 1);
    const rows = this.squares;
    return isInFrame ? rows[Math.floor(y * rows.length)]?.[Math.floor(x * rows.length)] : undefined;
  }

  /** Magnifies round `from`, and brings that point to `to`. */
  zoomBy(factor: number, from: ClientPoint, to = from): void {
    const { x, y, scale } = this.zoom.get();
    const next = Math.min(Math.max(scale * factor, 1), DEEPEST);
    const [[fromX, fromY], [toX, toY]] = [this.fractionOf(from, ''), this.fractionOf(to, '')];
    this.setZoom(
      x + (fromX - 0.5) / scale - (toX - 0.5) / next,
      y + (fromY - 0.5) / scale - (toY - 0.5) / next,
      next,
    );
  }

  /** `57;2` shows point 5,7 with two squares on all sides, and `0` the whole board. False if it is neither. */
  zoomTo(command: string): boolean {
    const [, square = '', radius] =
      /^\s*(?:zoom\s*:\s*)?(\w+)\s*(?:;\s*(\d+(?:[.,]\d+)?))?\s*$/i.exec(command) ?? [];
    const place = this.placeOf(square);
    const box = this.find<SVGSVGElement>(' svg')?.viewBox.baseVal;
    if (square === '0') this.setZoom(0.5, 0.5, 1);
    else if (!place || !box) return false;
    else {
      const { unit } = this.bench.seat.view;
      const span = (2 * Number(radius?.replace(',', '.') ?? 2) + 1) * unit;
      this.setZoom(
        ((place[0] + 0.5) * unit - box.x) / box.width,
        ((place[1] + 0.5) * unit - box.y) / box.height,
        box.width / span,
      );
    }
    return true;
  }

  /** Brings a square into the frame, if the board is zoomed. */
  follow(square: string): void {
    const [column = 0, row = 0] = this.placeOf(square) ?? [];
    const side = this.squares.length;
    this.setZoom((column + 0.5) / side, (row + 0.5) / side, this.zoom.get().scale);
  }

  private fractionOf({ clientX, clientY }: ClientPoint, selector: string): [number, number] {
    const { left = 0, top = 0, width = 1, height = 1 } = this.find(selector)?.getBoundingClientRect() ?? {};
    return [(clientX - left) / width, (clientY - top) / height];
  }

  private setZoom(wantedX: number, wantedY: number, wanted: number): void {
    const scale = Math.min(Math.max(wanted, 1), DEEPEST);
    const [x = 0.5, y = 0.5] = [wantedX, wantedY].map((at) =>
      Math.min(Math.max(at, 0.5 / scale), 1 - 0.5 / scale),
    );
    this.zoom.set({ x, y, scale });
    const shift = (at: number) => `${(0.5 - at) * scale * 100}%`;
    this.find(' svg')?.style.setProperty(
      'transform',
      scale > 1 ? `translate(${shift(x)},${shift(y)}) scale(${scale})` : '',
    );
  }
}

/** @jsxImportSource preact */
import { quincalaText as text } from '#text/quincala';
import {
  pointOf,
  type QuincalaPosition,
  type QuincalaSetup,
  type Turn,
} from '../../../src/games/quincala/rules.ts';
import type { BoardProps } from '../../viewer/game-view.ts';
import { Coordinates } from '../Coordinates.tsx';
import { legsOf, type Point } from './legs.ts';

export type QuincalaBoardProps = BoardProps<QuincalaSetup, Turn, QuincalaPosition>;

const UNIT = 36;
const RADIUS = 13;
/** By age. Older turns are left out, or a long game would be a tangle. */
const FADING = [1, 0.5, 0.36, 0.26, 0.19, 0.14, 0.1, 0.07];

function TurnPath({ turn, age, place }: { turn: Turn; age: number; place(click: string): Point }) {
  const points = turn.path.map(place);
  const legs = legsOf(points, UNIT);
  const [startX, startY] = points[0] ?? [0, 0];
  const [endX, endY] = points.at(-1) ?? [0, 0];
  return (
    <g class={age === 0 ? 'kb-path kb-latest' : 'kb-path'} opacity={FADING[age]} data-turn={turn.number}>
      <circle class="kb-origin" cx={startX} cy={startY} r="8" />
      {legs.map(({ path, end, angle }, index) => (
        <g key={index} class="kb-leg" style={age === 0 ? `--kb-leg:${index}` : undefined}>
          <path d={path} pathLength="1" />
          <path
            class="kb-tip"
            d="M-1 0l-8 -4v8z"
            transform={`translate(${end.join(' ')}) rotate(${angle})`}
          />
        </g>
      ))}
      {turn.stopped && <rect class="kb-stop" x={endX - 5} y={endY - 5} width="10" height="10" />}
      {age === 0 &&
        legs.map(({ middle: [x, y] }, index) => (
          <g key={index} class="kb-leg-number">
            <circle cx={x} cy={y} r="6.5" />
            <text x={x} y={y + 3.2}>
              {index + 1}
            </text>
          </g>
        ))}
    </g>
  );
}

export function QuincalaBoard({ setup: { low, high }, step, rotation }: QuincalaBoardProps) {
  const size = high - low + 1;
  const place = (click: string): Point => {
    const [first, second] = pointOf(click);
    let [column, row] = [first - low, high - second];
    for (let turn = 0; turn < rotation; turn++) [column, row] = [size - 1 - row, column];
    return [(column + 0.5) * UNIT, (row + 0.5) * UNIT];
  };
  const names = Array.from({ length: size }, (_, index) => (low + index).toString(36));
  const diamond = ([x, y]: Point) =>
    `M${x} ${y - RADIUS}l${RADIUS} ${RADIUS}-${RADIUS} ${RADIUS}-${RADIUS}-${RADIUS}z`;
  const turns: Turn[] = [];
  for (let at = step.position; at && turns.length < FADING.length; at = at.earlier) turns.push(at.turn);
  const width = size * UNIT;
  const latest = step.position?.turn;
  return (
    <svg
      class="kb-board"
      viewBox={`-15 -1 ${width + 16} ${width + 17}`}
      role="img"
      aria-label={`${text.board(size)} ${latest ? text.turn(latest.number, latest.path, !!latest.stopped) : ''}`.trim()}
    >
      <rect class="kb-ground" width={width} height={width} />
      <path
        class="kb-diamonds"
        d={names.flatMap((first) => names.map((second) => diamond(place(first + second)))).join('')}
      />
      <path class="kb-centre" d={diamond(place('66'))} />
      <Coordinates
        columns={rotation < 2 ? names : names.toReversed()}
        rows={rotation === 1 || rotation === 2 ? names : names.toReversed()}
        unit={UNIT}
        columnsAt={width + 13}
        rowsAt={-9}
        fontSize={11}
      />
      {turns.map((turn, age) => <TurnPath key={turn.clicks} turn={turn} age={age} place={place} />).reverse()}
    </svg>
  );
}

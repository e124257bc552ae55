// Sowers: a sample game, made up to show how a rule set is written. It is not Quincala.
const [LOW, HIGH] = [4, 8];
const STEPS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y])).filter(([x, y]) => x || y);
const TO_WIN = 2;

const other = (side) => (side === 'W' ? 'B' : 'W');
const topOf = (tower = '') => tower.slice(-2);
const beside = ([x, y], [dx, dy]) => `${Number(x) + dx}${Number(y) + dy}`;
const isOnBoard = (point) => [...point].every((each) => each >= LOW && each <= HIGH);
const neighbours = (point) => STEPS.map((step) => beside(point, step)).filter(isOnBoard);
const owns = (state, point, side = state.toMove) => topOf(state.towers[point]).startsWith(side);

/** The sower's top pieces that are still to be dropped, or the whole tower before its first step. */
const carried = ({ towers, at, depth }) => towers[at].slice(depth);

/** The tower's foot may land on a free diamond, or on a larger piece. */
const fits = (state, point, load) => !state.towers[point] || topOf(state.towers[point])[1] > load[1];

/** An enemy top piece between two of the mover's, in a straight line, is released. */
function releases(state) {
  return Object.keys(state.towers).flatMap((at) => {
    const lines = STEPS.map(([x, y]) => [beside(at, [x, y]), beside(at, [-x, -y])]);
    const by =
      owns(state, at, other(state.toMove)) && lines.find((pair) => pair.every((end) => owns(state, end)));
    return by ? [{ at, by }] : [];
  });
}

/** The move is over. The turn is too, once no piece is released. */
function settle({ towers, toMove, taken }) {
  const state = { towers, toMove, taken };
  if (taken[toMove] >= TO_WIN) return { ...state, winner: toMove };
  const released = releases(state);
  return released.length > 0 ? { ...state, released } : { ...state, toMove: other(toMove) };
}

function take(state, point) {
  if (!state.released.some(({ at }) => at === point)) return 'take the released pieces first';
  const towers = { ...state.towers, [point]: state.towers[point].slice(0, -2) };
  return settle({
    ...state,
    towers,
    taken: { ...state.taken, [state.toMove]: state.taken[state.toMove] + 1 },
  });
}

function lift(state, point) {
  if (!owns(state, point)) return 'start from a tower with your piece on top';
  const { length } = /(?:W\d)+$|(?:B\d)+$/.exec(state.towers[point])[0];
  const lifted = { ...state, at: point, depth: state.towers[point].length - length };
  return neighbours(point).some((next) => fits(state, next, carried(lifted)))
    ? lifted
    : 'that tower cannot move';
}

function step(state, point) {
  const load = carried(state);
  if (point === state.at) return state.hasMoved ? settle(state) : 'a tower takes at least one step';
  if (!neighbours(state.at).includes(point)) return 'a leg is one step';
  if (!fits(state, point, load)) return 'a piece can only land on a larger one';
  const under = state.towers[point] ?? '';
  const towers = {
    ...state.towers,
    [state.at]: state.towers[state.at].slice(0, state.depth),
    [point]: under + load,
  };
  // The foot stays where it landed; the rest may go on.
  const moved = { ...state, towers, at: point, depth: under.length + 2, hasMoved: true };
  return carried(moved) ? moved : settle(moved);
}

const click = (state, point) => (state.released ? take : state.at ? step : lift)(state, point);

const POINTS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0')).filter(isOnBoard);
const options = (state) => POINTS.filter((point) => typeof click(state, point) !== 'string');

export default {
  name: 'Sowers',
  grid: [LOW, HIGH],
  start: () => ({
    towers: { 54: 'W3W2W1', 74: 'W3W2W1', 58: 'B3B2B1', 78: 'B3B2B1' },
    toMove: 'W',
    taken: { W: 0, B: 0 },
  }),
  options,
  click,
  pass: (state) => (options(state).length > 0 ? 'you may pass only when you cannot move' : settle(state)),
};

/** @jsxImportSource preact */
import { hydrate, render } from 'preact';
import { AssetFolder, type GameView } from '../../components/viewer/game-view.ts';
import type { Island } from '../../components/viewer/island.ts';
import { createStage, type Stage } from '../../components/viewer/stage.ts';
import { Viewer } from '../../components/viewer/Viewer.tsx';
import { makeAnchor } from '../core/anchor.ts';

const VIEWS: Record<string, () => Promise<{ view: GameView }>> = {
  chess: () => import('../../components/boards/chess/view.tsx'),
  words: () => import('../../components/boards/words/view.ts'),
  quincala: () => import('../../components/boards/quincala/view.tsx'),
};

export const ASSET_FOLDER = import.meta.url.replace(/[^/]*$/, '');

export interface Board {
  island: Island;
  stage: Stage;
  /** The fragment that reopens a position of this board. */
  fragmentOf(address: string): string;
  /** The page that opens such a fragment, where that is not this one. */
  opener?: string;
  mounted?: Promise<void>;
}

const boards = new WeakMap<Element, Board>();

export const viewers = (): Element[] => [...document.querySelectorAll('kibitz-viewer')];

export const viewerNamed = (name: string): Element | undefined =>
  viewers().find((viewer) => viewer.getAttribute('name') === name);

/** The state of a viewer, which exists before it is hydrated: a sheet may drive a board that is not yet seen. */
export function boardOf(viewer: Element): Board {
  let board = boards.get(viewer);
  if (!board) {
    const island: Island = JSON.parse(viewer.querySelector(':scope > script')?.textContent ?? '');
    const leader = island.follows ? viewerNamed(island.follows) : undefined;
    const fragmentOf = (address: string) => `#${makeAnchor(island.follows ?? island.name, address)}`;
    board = { island, stage: leader ? boardOf(leader).stage : createStage(island.at), fragmentOf };
    boards.set(viewer, board);
  }
  return board;
}

export function rememberInAddress(fragment: string): void {
  try {
    history.replaceState(history.state, '', fragment);
  } catch {
    // Safari refuses more than a few a second; the next move catches up.
  }
}

/** Scrolls to a viewer's board, unless most of it can be seen. */
export function revealBoard(viewer: Element): void {
  const board = viewer.querySelector('.kb-live') ?? viewer;
  const { top, bottom, height } = board.getBoundingClientRect();
  if (top < -height / 4 || bottom > innerHeight + height / 4) viewer.scrollIntoView();
}

async function mount(viewer: Element, board: Board, draw: typeof render): Promise<void> {
  const { island, stage, fragmentOf } = board;
  const loaded = await VIEWS[island.record.game]?.();
  const container = viewer.firstElementChild;
  if (!loaded || !container) return;
  const onMove = (address: string) => {
    rememberInAddress(fragmentOf(address));
    const leader = island.follows && viewerNamed(island.follows);
    if (leader && !viewer.querySelector(':focus-visible')) revealBoard(leader);
  };
  const linkTo = (address: string) => new URL(fragmentOf(address), board.opener ?? location.href).href;
  draw(
    <AssetFolder.Provider value={ASSET_FOLDER}>
      <Viewer island={island} view={loaded.view} stage={stage} linkTo={linkTo} onMove={onMove} />
    </AssetFolder.Provider>,
    container,
  );
}

export function hydrateViewer(viewer: Element): Promise<void> {
  const board = boardOf(viewer);
  board.mounted ??= mount(viewer, board, hydrate);
  return board.mounted;
}

/** Makes a viewer for a game that the page was not built with. */
export async function createViewer(board: Board): Promise<Element> {
  const viewer = document.createElement('kibitz-viewer');
  viewer.setAttribute('name', board.island.name);
  viewer.append(document.createElement('div'));
  boards.set(viewer, board);
  board.mounted = mount(viewer, board, render);
  await board.mounted;
  return viewer;
}

export function removeViewer(viewer: Element): void {
  if (viewer.firstElementChild) render(null, viewer.firstElementChild);
  viewer.remove();
}

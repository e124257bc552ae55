import { parseAnchor } from '../core/anchor.ts';
import { boardOf, hydrateViewer, rememberInAddress, revealBoard, viewerNamed } from './islands.tsx';

const qsfLinks = () => import('./qsf-links.ts');

/** Sets a board of the page to a position, and hands it the keyboard. */
export async function showOnBoard(viewer: Element, address: string): Promise<void> {
  await hydrateViewer(viewer);
  const { stage, fragmentOf } = boardOf(viewer);
  stage.show(address);
  rememberInAddress(fragmentOf(address));
  revealBoard(viewer);
  // The browser itself focuses the move that an address names.
  if (!viewer.contains(document.activeElement))
    viewer.querySelector<HTMLElement>('.kb-viewer')?.focus({ preventScroll: true });
}

export async function followLink(fragment: string, link?: HTMLAnchorElement): Promise<void> {
  const anchor = parseAnchor(fragment);
  const viewer = anchor && viewerNamed(anchor.board);
  if (anchor && viewer) await showOnBoard(viewer, anchor.address);
  else await (await qsfLinks()).openQsf(fragment, link);
}

export async function followAddress(): Promise<void> {
  const viewPage = document.querySelector('[data-kb-view]');
  if (viewPage) (await qsfLinks()).listenToPasteForm(viewPage);
  if (location.hash) await followLink(location.hash);
}

import { qsfText as text } from '#text/qsf';
import { createStage } from '../../components/viewer/stage.ts';
import { isError } from '../core/diagnostic.ts';
import type { Reading } from '../core/game.ts';
import { START } from '../core/tree.ts';
import { QSF_CODECS } from '../games/qsf-codecs.ts';
import { makeQsfBody } from '../qsf/envelope.ts';
import { findQsf } from '../qsf/find.ts';
import { qsfFragment, qsfInFragment } from '../qsf/link.ts';
import { readQsf } from '../qsf/read.ts';
import { ASSET_FOLDER, boardOf, createViewer, rememberInAddress, removeViewer, viewers } from './islands.tsx';
import { showOnBoard } from './links.ts';

/** The viewer that each link, or the page `view/`, has opened. */
const opened = new WeakMap<Element, Element>();
let count = 0;

const readFirst = (source: string) => readQsf(source, QSF_CODECS)[0] as Reading;
const readFragment = (fragment: string) => readFirst(qsfInFragment(fragment) ?? '');
const codecOf = ({ record }: Reading) =>
  QSF_CODECS.find((codec) => codec.game === record.game) ?? QSF_CODECS[0];

function loadStyles(name: string): Promise<unknown> | undefined {
  const href = `${ASSET_FOLDER}${name}.css`;
  if ([...document.querySelectorAll('link')].some((link) => link.href === href)) return undefined;
  return new Promise((settle) => {
    document.head.append(
      Object.assign(document.createElement('link'), {
        rel: 'stylesheet',
        href,
        onload: settle,
        onerror: settle,
      }),
    );
  });
}

async function viewerFor(reading: Reading, link?: HTMLAnchorElement): Promise<Element> {
  const { record, diagnostics } = reading;
  const at = record.opensAt ?? START;
  const faults = diagnostics.filter(isError).map(({ message, hint }) => `${message}. ${hint ?? ''}`);
  await Promise.all([loadStyles('viewer'), loadStyles(record.game)]);
  return createViewer({
    island: { name: `qsf${++count}`, record, at, show: 'game', rotation: 0, faults },
    stage: createStage(at),
    // A faulty string stays in the address as it came, so that nothing of it is lost.
    fragmentOf: (address) =>
      faults.length > 0 ? location.hash : qsfFragment(makeQsfBody(codecOf(reading).write(record, address))),
    opener: link?.href,
  });
}

function addressOn(viewer: Element, reading: Reading): string | undefined {
  const { island } = boardOf(viewer);
  const comparable =
    island.record.game === reading.record.game && !island.follows && !reading.diagnostics.some(isError);
  return comparable ? codecOf(reading).locate(island.record, reading.record) : undefined;
}

async function openInPlace(reading: Reading, link: HTMLAnchorElement): Promise<void> {
  const viewer = await viewerFor(reading, link);
  // A double click gets here twice.
  if (opened.get(link)?.isConnected) return removeViewer(viewer);
  opened.set(link, viewer);
  const close = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'kb-close',
    textContent: text.close,
  });
  close.onclick = () => {
    removeViewer(viewer);
    rememberInAddress(location.pathname + location.search);
    link.focus();
  };
  viewer.append(close);
  const block = link.closest('table') ?? link.closest('p, h1, h2, h3, h4, h5, h6');
  const item = link.closest('li, dd');
  if (block || !item) (block ?? link).after(viewer);
  else item.append(viewer);
  await showOnBoard(viewer, reading.record.opensAt ?? START);
}

async function openOnViewPage(reading: Reading, page: Element): Promise<void> {
  const viewer = await viewerFor(reading);
  const previous = opened.get(page);
  if (previous) removeViewer(previous);
  opened.set(page, viewer);
  page.prepend(viewer);
  viewer.querySelector<HTMLElement>('.kb-viewer')?.focus({ preventScroll: true });
}

/** Without a link the fragment is the page's own: a board that a link had opened is opened there again. */
export async function openQsf(fragment: string, clicked?: HTMLAnchorElement): Promise<void> {
  const reading = readFragment(fragment);
  const viewPage = document.querySelector('[data-kb-view]');
  if (viewPage) return openOnViewPage(reading, viewPage);

  const top = clicked?.getBoundingClientRect().top ?? 0;
  const distance = (viewer: Element) => Math.abs(viewer.getBoundingClientRect().top - top);
  for (const viewer of viewers().sort((a, b) => distance(a) - distance(b))) {
    const address = addressOn(viewer, reading);
    if (address !== undefined) return showOnBoard(viewer, address);
  }
  const links = [...document.querySelectorAll<HTMLAnchorElement>('a[href*="#QSF;"]')];
  const link =
    clicked ?? links.find((each) => readFragment(each.hash).identity === reading.identity) ?? links[0];
  if (link) await openInPlace(reading, link);
}

export function listenToPasteForm(page: Element): void {
  const form = page.querySelector('form');
  if (!form) return;
  form.onsubmit = (event) => {
    event.preventDefault();
    const pasted = form.querySelector('textarea')?.value ?? '';
    const [found] = findQsf(pasted);
    if (found?.closed) rememberInAddress(qsfFragment(found.body));
    openOnViewPage(readFirst(pasted), page).then(() => page.scrollIntoView());
  };
  form.querySelector('button')?.removeAttribute('disabled');
}

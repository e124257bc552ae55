/** @jsxImportSource preact */
import { useStore } from '@nanostores/preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { viewerText as text } from '#text/viewer';
import { makeAnchor } from '../../src/core/anchor.ts';
import { follow, type Motion } from '../../src/core/cursor.ts';
import { buildTree, START, type Step } from '../../src/core/tree.ts';
import { Controls, Icon } from './Controls.tsx';
import { Diagram } from './Diagram.tsx';
import type { GameView } from './game-view.ts';
import type { Island } from './island.ts';
import { actionOfKey } from './keys.ts';
import { Faults, GameDetails, GameHeading } from './Paratext.tsx';
import type { Stage } from './stage.ts';
import { Tabs } from './Tabs.tsx';
import { useAutoplay } from './use-autoplay.ts';
import { useMoveInView } from './use-move-in-view.ts';

export interface ViewerProps {
  island: Island;
  view: GameView;
  stage: Stage;
  /** The URL that reopens a position. */
  linkTo(address: string): string;
  /** Called when the reader, not the page, changes the position. */
  onMove?(address: string): void;
}

function mainLineStep(from: Step): Step {
  let step = from;
  while (step.previous?.inVariation) step = step.previous;
  return step.choices[0] ?? step;
}

export function Viewer({ island, view, stage, linkTo, onMove }: ViewerProps) {
  const { record, name, follows } = island;
  const { cursor, preview, picked } = stage;
  const panels = view.panels?.(record) ?? [];
  const [panelId, setPanelId] = useState(island.panel);
  const panel = panels.find(({ id }) => id === panelId) ?? panels[0];
  const Content = panel?.Content ?? view.Moves;
  const tree = useMemo(() => buildTree(view.rules, record), [view, record]);
  const stepNow = () => tree.steps.get(cursor.get()) ?? tree.start;
  // Hydration trusts the page's markup, so the first pass must draw the position that the build drew.
  const step = tree.steps.get(useStore(cursor, { ssr: 'initial' })) ?? tree.start;
  const previewed = useStore(preview, { ssr: 'initial' });
  const shown = previewed ?? panel?.conceal?.(step) ?? step;
  const root = useRef<HTMLDivElement>(null);
  const [rotation, setRotation] = useState(island.rotation);
  const [ready, setReady] = useState(false);
  const [moved, setMoved] = useState(false);
  const keepInView = useMoveInView(root, step);
  useEffect(() => {
    setReady(true);
    if (cursor.get() !== cursor.init) setMoved(true);
    const listeners = [cursor, preview].map((store) => store.listen(() => setMoved(true)));
    return () => {
      for (const stop of listeners) stop();
    };
  }, [cursor]);

  const autoplay = useAutoplay(step, !!island.autoplay, (next) => {
    keepInView('gently');
    stage.show(next.address);
  });
  const go = (to: Step) => {
    autoplay.stop();
    setMoved(true);
    stage.show(to.address, tree.steps.get(to.address) === to ? undefined : to);
    onMove?.(to.address);
  };
  const move = (motion: Motion, scroll: 'gently' | 'always' = 'gently') => {
    const to = follow(stepNow(), motion);
    if (!to) return;
    keepInView(scroll);
    go(to);
  };
  const backToGame = () => {
    go(mainLineStep(step));
    // The button goes away, and must not take the keyboard's focus with it.
    root.current?.focus({ preventScroll: true });
  };
  const turn = () => setRotation((now) => (now + view.turnStep) % 4);
  const togglePlay = () => {
    if (!autoplay.playing && !stepNow().next) go(tree.start);
    autoplay.toggle();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const action = actionOfKey(event, stepNow());
    if (!action) return;
    event.preventDefault();
    if (action === 'turn') turn();
    else if (action === 'play') togglePlay();
    else move(action, 'always');
  };

  const board = { setup: record.setup, step: shown, rotation };
  const onPick = panel?.conceal && ((square: number) => picked.set({ square }));
  // A sheet by itself gets its board when a row is first chosen.
  const showsBoard = island.show !== 'sheet' || (!follows && moved);
  const atStart = shown === tree.start && tree.end !== tree.start;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot hold a sticky board
    <div
      ref={root}
      id={makeAnchor(name, START)}
      class={`kb-viewer kb-${record.game} kb-show-${showsBoard && island.show === 'sheet' ? 'game' : island.show}`}
      data-panel={panel?.id}
      data-moved={moved || undefined}
      role="group"
      aria-roledescription={text.roleDescription}
      aria-label={record.title}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys act on the focused viewer
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {!island.ownsPage && <GameHeading record={record} />}
      {island.tabs && panel && (
        <Tabs
          island={island}
          panels={panels}
          current={panel}
          address={step.address}
          choose={(id) => {
            stage.show(step.address);
            setPanelId(id);
          }}
        />
      )}
      <div class="kb-body">
        {showsBoard && (
          <div class="kb-pane">
            <div class={atStart && !view.hasOwnStart(record.setup) ? 'kb-live kb-screen-only' : 'kb-live'}>
              <view.Board {...board} onPick={onPick} />
              <div class="kb-status">
                <view.Status {...board} />
                {shown.inVariation && (
                  <button
                    type="button"
                    class="kb-return"
                    aria-label={text.mainLine}
                    title={text.mainLine}
                    onClick={backToGame}
                  >
                    <Icon path="M9 6l-4 4 4 4M5 10h10a4 4 0 0 1 0 8h-3" />
                  </button>
                )}
              </div>
            </div>
            {atStart && (
              <div class="kb-paper-only">
                <Diagram {...board} view={view} step={tree.end} caption={text.finalPosition} />
              </div>
            )}
            <Controls
              step={step}
              ready={ready}
              playing={autoplay.playing}
              turnStep={view.turnStep}
              link={() => linkTo(stepNow().address)}
              move={move}
              turn={turn}
              togglePlay={togglePlay}
            />
          </div>
        )}
        <div class="kb-notes">
          {island.show !== 'board' && (
            <Content
              view={view}
              record={record}
              tree={tree}
              current={previewed ?? step}
              rotation={rotation}
              board={follows ?? name}
              holdsAnchors={!follows}
              options={island.options ?? {}}
              picked={picked}
              go={go}
            />
          )}
          <Faults faults={island.faults} />
          {island.show === 'game' && panel === panels[0] && <GameDetails headers={record.headers} />}
        </div>
      </div>
      {island.caption && <p class="kb-caption">{island.caption}</p>}
      <p class="kb-hidden" aria-live="polite" aria-atomic="true">
        {moved && !follows && announcement(view, record.setup, shown)}
      </p>
    </div>
  );
}

function announcement(view: GameView, setup: unknown, { node, inVariation }: Step): string {
  if (!node) return text.start;
  const move = view.announce(node.move, setup);
  return inVariation ? text.inVariation(move) : move;
}

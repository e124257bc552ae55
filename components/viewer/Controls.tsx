/** @jsxImportSource preact */
import { useEffect, useRef, useState } from 'preact/hooks';
import { viewerText as text } from '#text/viewer';
import type { Motion } from '../../src/core/cursor.ts';
import type { Step } from '../../src/core/tree.ts';

interface ControlsProps {
  step: Step;
  /** False until the island is hydrated. */
  ready: boolean;
  playing: boolean;
  turnStep: number;
  link(): string;
  move(motion: Motion): void;
  turn(): void;
  togglePlay(): void;
}

const BUTTONS = [
  ['first', 'M7 6v12M17 6l-6 6 6 6'],
  ['back', 'M15 6l-6 6 6 6'],
  ['forward', 'M9 6l6 6-6 6'],
  ['last', 'M17 6v12M7 6l6 6-6 6'],
] as const;

export const Icon = ({ path }: { path: string }) => (
  <svg class="kb-icon" viewBox="0 0 24 24" width="24" height="24" aria-hidden="true">
    <path d={path} />
  </svg>
);

function Menu({ playing, turnStep, link, turn, togglePlay }: ControlsProps) {
  const menu = useRef<HTMLDetailsElement>(null);
  const [copy, setCopy] = useState<{ url: string; done: boolean }>();
  const close = () => {
    menu.current?.removeAttribute('open');
    menu.current?.querySelector('summary')?.focus();
  };
  useEffect(() => {
    const closeOutside = ({ target }: Event) => {
      if (!menu.current?.contains(target as Node)) menu.current?.removeAttribute('open');
    };
    addEventListener('pointerdown', closeOutside);
    return () => removeEventListener('pointerdown', closeOutside);
  }, []);
  const copyLink = async () => {
    const url = link();
    try {
      await navigator.clipboard.writeText(url);
      setCopy({ url, done: true });
    } catch {
      setCopy({ url, done: false });
    }
  };
  const item = (label: string, act: () => void) => (
    <button
      type="button"
      onClick={() => {
        act();
        close();
      }}
    >
      {label}
    </button>
  );
  return (
    <details
      ref={menu}
      class="kb-menu"
      onToggle={() => setCopy(undefined)}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <summary aria-label={text.menu} title={text.menu}>
        <Icon path="M5 12h.5M12 12h.5M19 12h.5" />
      </summary>
      <div class="kb-menu-items">
        {turnStep > 0 && item(turnStep === 2 ? text.flip : text.rotate, turn)}
        {item(playing ? text.pause : text.play, togglePlay)}
        <button type="button" aria-live="polite" onClick={copyLink}>
          {copy?.done ? text.copied : text.copyLink}
        </button>
        {copy?.done === false && (
          <label>
            {text.copyByHand}{' '}
            <input readOnly value={copy.url} onFocus={(event) => event.currentTarget.select()} />
          </label>
        )}
        <p>{text.keys}</p>
      </div>
    </details>
  );
}

export function Controls(props: ControlsProps) {
  const { step, ready, move, playing } = props;
  return (
    <div class="kb-controls">
      {BUTTONS.map(([motion, path]) => (
        <button
          key={motion}
          type="button"
          disabled={!ready}
          // Not `disabled`: that would drop the keyboard's focus at either end of the game.
          aria-disabled={!(motion === 'first' || motion === 'back' ? step.previous : step.next)}
          aria-label={text[motion]}
          title={text[motion]}
          onClick={() => move(motion)}
        >
          <Icon path={path} />
        </button>
      ))}
      {playing && (
        <button type="button" aria-label={text.pause} title={text.pause} onClick={props.togglePlay}>
          <Icon path="M9 6v12M15 6v12" />
        </button>
      )}
      <Menu {...props} />
    </div>
  );
}

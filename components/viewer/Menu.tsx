/** @jsxImportSource preact */
import { useEffect, useRef, useState } from 'preact/hooks';
import { viewerText as text } from '#text/viewer';
import { Icon } from './Icon.tsx';
import type { Action } from './keys.ts';

export interface MenuProps {
  playing: boolean;
  tips: boolean;
  canGuess?: boolean;
  link(): Promise<string> | undefined;
  act(action: Action): void;
  /** False if the line has no such turn. */
  goToTurn(turn: number): boolean;
}

export function Menu({ playing, tips, canGuess, link, act, goToTurn }: MenuProps) {
  const menu = useRef<HTMLDetailsElement>(null);
  const [copy, setCopy] = useState<{ url: string; done: boolean }>();
  const [noTurn, setNoTurn] = useState(false);
  const close = () => {
    menu.current?.removeAttribute('open');
    menu.current?.querySelector('summary')?.focus();
  };
  useEffect(() => {
    const closeOutside = (event: Event) => {
      if (menu.current && !event.composedPath().includes(menu.current)) menu.current.open = false;
    };
    addEventListener('pointerdown', closeOutside);
    return () => removeEventListener('pointerdown', closeOutside);
  }, []);
  const copyLink = async () => {
    const url = (await link()) ?? '';
    try {
      await navigator.clipboard.writeText(url);
      setCopy({ url, done: true });
    } catch {
      setCopy({ url, done: false });
    }
  };
  const item = (action: Action & keyof typeof text, label: string = text[action]) => (
    <button
      type="button"
      onClick={() => {
        close();
        act(action);
      }}
    >
      {label}
    </button>
  );
  return (
    <details
      ref={menu}
      class="kb-menu"
      onToggle={() => {
        setCopy(undefined);
        setNoTurn(false);
      }}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <summary aria-label={text.menu} title={tips ? text.menu : undefined}>
        <Icon path="M5 12h.5M12 12h.5M19 12h.5" />
      </summary>
      <div class="kb-menu-items">
        {item('flip')}
        {item('rotate')}
        {item('play', playing ? text.pause : text.play)}
        {item('enter')}
        {canGuess && item('guess')}
        <button type="button" aria-live="polite" onClick={copyLink}>
          {copy?.done ? text.copied : text.copyLink}
        </button>
        {item('share')}
        {item('settings')}
        {item('help')}
        <form
          onSubmit={(event) => {
            event.preventDefault();
            const found = goToTurn(Number(event.currentTarget.querySelector('input')?.value));
            setNoTurn(!found);
            if (found) close();
          }}
        >
          <label>
            {text.goToTurn} <input type="number" min="1" required />
          </label>{' '}
          <output>{noTurn && text.noSuchTurn}</output>
        </form>
        {copy?.done === false && (
          <label>
            {text.copyByHand}{' '}
            <input readOnly value={copy.url} onFocus={(event) => event.currentTarget.select()} />
          </label>
        )}
      </div>
    </details>
  );
}

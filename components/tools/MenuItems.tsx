/** @jsxImportSource preact */
import { useState } from 'preact/hooks';
import { menuText } from '#text/menu';
import { viewerText } from '#text/viewer';
import type { Action } from '../viewer/keys.ts';
import type { MenuProps } from '../viewer/Menu.tsx';

const text = { ...menuText, guess: viewerText.guess, pause: viewerText.pause };

export function MenuItems({ playing, canGuess, link, act, goToTurn, close }: MenuProps & { close(): void }) {
  const [copy, setCopy] = useState<{ url: string; done: boolean }>();
  const [noTurn, setNoTurn] = useState(false);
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
    <>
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
    </>
  );
}

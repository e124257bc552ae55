/** @jsxImportSource preact */
import { useEffect, useRef, useState } from 'preact/hooks';
import { viewerText as text } from '#text/viewer';
import type { MenuItems } from '../tools/MenuItems.tsx';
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

/** Its items are loaded when it is first opened. */
export function Menu(props: MenuProps) {
  const menu = useRef<HTMLDetailsElement>(null);
  const [loaded, setLoaded] = useState<{ MenuItems?: typeof MenuItems }>();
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
  const onToggle = () => {
    setLoaded(undefined);
    if (menu.current?.open) import('../tools/MenuItems.tsx').then(setLoaded, () => setLoaded({}));
  };
  // A click on the summary before hydration has opened it already.
  useEffect(onToggle, []);
  return (
    <details
      ref={menu}
      class="kb-menu"
      onToggle={onToggle}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <summary aria-label={text.menu} title={props.tips ? text.menu : undefined}>
        <Icon path="M5 12h.5M12 12h.5M19 12h.5" />
      </summary>
      {loaded && (
        <div class="kb-menu-items">
          {loaded.MenuItems ? <loaded.MenuItems {...props} close={close} /> : <p>{text.toolsFailed}</p>}
        </div>
      )}
    </details>
  );
}

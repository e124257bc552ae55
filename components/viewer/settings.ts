import { atom } from 'nanostores';

const KEY = 'kibitz.settings';
const VERSION = 1;

const DEFAULTS = { options: true, zoomClicks: false, tips: true, handles: true };
export type Setting = keyof typeof DEFAULTS;

/** The reader's own, for every board of a site. */
export const settings = atom(DEFAULTS);

export const isSetting = (name: string): name is Setting => name in DEFAULTS;

function stored(): Partial<typeof DEFAULTS> {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? '') };
  } catch {
    return {};
  }
}

export const restoreSettings = (): void => settings.set({ ...settings.get(), ...stored() });

export function toggleSetting(name: Setting): void {
  settings.set({ ...settings.get(), [name]: !settings.get()[name] });
  try {
    localStorage.setItem(
      KEY,
      JSON.stringify({ version: VERSION, ...stored(), [name]: settings.get()[name] }),
    );
  } catch {
    // Without storage the choice lasts as long as the page.
  }
}

import { constants, copyFileSync, mkdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cliText } from '#text/cli';
import { siteText } from '#text/site';
import { listFiles } from '../site/folder.ts';
import { UsageError } from './usage-error.ts';

const STARTER = fileURLToPath(new URL('starter', import.meta.url));

export function init(folder: string): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(siteText.notAFolder(folder));
  for (const file of listFiles(STARTER)) {
    const target = join(folder, file);
    mkdirSync(dirname(target), { recursive: true });
    try {
      copyFileSync(join(STARTER, file), target, constants.COPYFILE_EXCL);
      console.log(cliText.init.created(target));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      console.log(cliText.init.kept(target));
    }
  }
  console.log(cliText.init.next(/\s/.test(folder) ? `"${folder}"` : folder));
}

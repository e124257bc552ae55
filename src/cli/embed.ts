import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliText } from '#text/cli';
import { embedFiles } from '../site/assets.ts';

export async function embed({ out }: { out: string }): Promise<void> {
  mkdirSync(out, { recursive: true });
  for (const [name, content] of await embedFiles()) writeFileSync(join(out, name), content);
  // Not on standard output: `npm pack` runs this, and its callers read that.
  console.error(cliText.embed.done(join(out, 'embed.js')));
}

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { folderWith, REPOSITORY, removeFolders } from './support/folders.ts';

afterAll(removeFolders);

test.each([
  ['src/core/x.ts', '../games/formats.ts', 1],
  ['src/games/chess/x.ts', '../../../components/views.ts', 1],
  ['src/games/chess/x.ts', 'node:fs', 1],
  ['components/viewer/x.ts', '../../src/site/site.ts', 1],
  ['components/viewer/x.ts', '../../src/core/tree.ts', 0],
])('the linter holds the direction of imports: %s from %s', (file, imported, status) => {
  const config = readFileSync(join(REPOSITORY, 'biome.json'));
  const cwd = folderWith({
    'biome.json': config,

    [file]: `import { a } from '${imported}';\nexport const b = a;\n`,
  });
  const run = spawnSync(
    process.execPath,
    [join(REPOSITORY, 'node_modules/@biomejs/biome/bin/biome'), 'lint', '--vcs-enabled=false', file],
    { cwd, encoding: 'utf8' },
  );
  expect([run.status, /noRestrictedImports|noNodejsModules/.test(run.stderr)]).toEqual([
    status,
    status === 1,
  ]);
});

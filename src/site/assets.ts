import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from 'lightningcss';
import { rolldown } from 'rolldown';
import { VIEWS } from '../../components/views.ts';
import { shortHash } from './addresses.ts';

/** Kibitz's scripts, styles and pieces. */
export interface Assets {
  /** From the site's base. Its name changes with its content, so browsers may keep it for ever. */
  folder: string;
  files: Map<string, string>;
}

export const ownFile = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const STYLESHEETS = [
  'src/site/layouts/site.css',
  'components/viewer/viewer.css',
  ...VIEWS.map(({ rules: { id } }) => `components/boards/${id}/${id}.css`),
];

/** Bundled apart from the site's own Vite build: a page then loads just what it shows, whatever else the site uses. */
async function scripts(entry: string): Promise<[string, string][]> {
  const build = await rolldown({
    input: ownFile(`src/embed/${entry}.ts`),
    cwd: ownFile('.'),
    platform: 'browser',
    tsconfig: false,
    transform: { target: 'es2022', define: { 'process.env.NODE_ENV': '"production"' } },
  });
  try {
    const { output } = await build.generate({
      minify: true,
      entryFileNames: '[name].js',
      chunkFileNames: '[hash].js',
      hashCharacters: 'hex',
    });
    return output.flatMap((chunk) => (chunk.type === 'chunk' ? [[chunk.fileName, chunk.code]] : []));
  } finally {
    await build.close();
  }
}

export async function buildAssets(parentFolder: string): Promise<Assets> {
  const files = new Map([...(await scripts('page')), ...(await scripts('solver'))]);
  for (const path of STYLESHEETS) {
    files.set(
      path.slice(path.lastIndexOf('/') + 1),
      bundle({ filename: ownFile(path), minify: true }).code.toString(),
    );
  }
  files.set('pieces.svg', readFileSync(ownFile('components/boards/chess/pieces.svg'), 'utf8'));
  files.set(
    'licences.txt',
    ['NOTICES.md', 'LICENSE'].map((name) => readFileSync(ownFile(name), 'utf8')).join('\n\n'),
  );
  return { folder: `${parentFolder}/kibitz-${shortHash(JSON.stringify([...files].sort()), 8)}/`, files };
}

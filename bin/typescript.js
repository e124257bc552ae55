// Lets Node run Kibitz's own source: by itself it takes no JSX, and no TypeScript under node_modules.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'rolldown/utils';

const OWN_FOLDERS = ['src', 'components'].map((name) => new URL(`../${name}/`, import.meta.url).href);

registerHooks({
  load(url, context, next) {
    if (!/\.tsx?$/.test(url) || !OWN_FOLDERS.some((folder) => url.startsWith(folder)))
      return next(url, context);
    const file = fileURLToPath(url);
    const { code, errors } = transformSync(file, readFileSync(file, 'utf8'), { tsconfig: false });
    if (errors.length > 0) throw errors[0];
    return { format: 'module', source: code, shortCircuit: true };
  },
});

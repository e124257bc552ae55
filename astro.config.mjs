import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import kibitz from 'kibitz';

// The showcase, built through the same integration that any Astro site gets.
export default defineConfig({
  srcDir: './content/_astro',
  integrations: [kibitz({ content: './content' }), preact()],
});

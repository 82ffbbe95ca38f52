import { svelte } from '@sveltejs/vite-plugin-svelte';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { projectRoot } from '../tooling/commands.js';
import { listings } from '../tooling/listings.ts';
import { widgetCatalogues } from '../tooling/widget/catalogues.ts';
import { oneFile } from '../tooling/widget/one-file.ts';

/** Builds the widget into static/, from where the site's own build copies it. */
export default defineConfig({
  root: projectRoot,
  publicDir: false,
  plugins: [
    listings({ lean: true }),
    widgetCatalogues(),
    svelte({ configFile: false, compilerOptions: { discloseVersion: false } }),
    oneFile(join(projectRoot, 'src/embed/index.html'), { packed: 'embed.html', plain: 'embed-plain.html' }),
  ],
  resolve: { alias: { 'd3-color': join(projectRoot, 'src/embed/no-colour.ts') } },
  build: {
    outDir: 'static',
    emptyOutDir: false,
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
    rolldownOptions: {
      input: join(projectRoot, 'src/embed/main.ts'),
      output: { format: 'iife' },
      checks: { pluginTimings: false },
      transform: { define: { 'import.meta': '{}' } },
    },
  },
});

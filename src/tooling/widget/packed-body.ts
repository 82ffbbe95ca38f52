import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import type { Manifest } from '../../embed/packed/manifest.ts';
import { projectRoot } from '../commands.js';
import { deal } from './deal.ts';
import { pack } from './pack.ts';

const NOTICE =
  '<p id="unpacking" style="margin:3em 1em;font:1rem system-ui;text-align:center;color:#767676">Longhand…</p>';

/** The body of a page that unpacks these styles and this script, and then runs them. */
export async function packedBody(styles: string, script: string): Promise<string> {
  const { pieces, texts } = deal(styles, script);
  const packed = texts.map(pack);
  const unpacker = await bundleUnpacker({ pieces, streams: packed.map(({ stream }) => stream) });
  return NOTICE + [unpacker, ...packed.map(({ base64 }) => `receive("${base64}")`)].map(scriptTag).join('');
}

export function scriptTag(script: string): string {
  // Either of these would change where the HTML parser ends the script.
  return `<script>${script.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;
}

async function bundleUnpacker(manifest: Manifest): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    define: { MANIFEST: JSON.stringify(manifest) },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: join(projectRoot, 'src/embed/packed/main.ts'), output: { format: 'iife' } },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { packedBody, scriptTag } from './packed-body.ts';

/** Puts the bundle's script and styles inside a page, and writes only that: once packed, and once plain. */
export function oneFile(template: string, names: { packed: string; plain: string }): Plugin {
  return {
    name: 'longhand-one-file',
    enforce: 'post',
    async generateBundle(_, bundle) {
      let [script, styles] = ['', ''];
      for (const [name, file] of Object.entries(bundle)) {
        if (file.type === 'chunk') script += file.code;
        else if (name.endsWith('.css')) styles += file.source;
        else this.error(`The widget can make no request, so it cannot use ${name}.`);
        delete bundle[name];
      }

      const page = readFileSync(template, 'utf8');
      const write = (fileName: string, head: string, body: string): void => {
        const source = page.replace(/<\/head>\s*<body>/, () => `${head}</head><body>${body}`);
        this.emitFile({ type: 'asset', fileName, source });
        this.info(`${fileName} is ${gzipSync(source).length} bytes gzipped.`);
      };
      write(names.plain, `<style>${styles}</style>`, scriptTag(script));
      write(names.packed, '', await packedBody(styles, script));
    },
  };
}

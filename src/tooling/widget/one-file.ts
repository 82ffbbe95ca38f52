import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Puts the bundle's script and styles inside a page, and makes that page the only file written. */
export function oneFile(template: string, fileName: string): Plugin {
  return {
    name: 'longhand-one-file',
    enforce: 'post',
    generateBundle(_, bundle) {
      let [script, styles] = ['', ''];
      for (const [name, file] of Object.entries(bundle)) {
        if (file.type === 'chunk') script += file.code;
        else if (name.endsWith('.css')) styles += file.source;
        else this.error(`The widget can make no request, so it cannot use ${name}.`);
        delete bundle[name];
      }
      // Either of these would change where the HTML parser ends the script.
      const safe = script.replace(/<(?=\/script|!--)/gi, '\\x3c');
      const source = readFileSync(template, 'utf8')
        .replace('</body>', () => `<script>${safe}</script></body>`)
        .replace('</head>', () => `<style>${styles}</style></head>`);
      this.emitFile({ type: 'asset', fileName, source });
      this.info(`${fileName} is ${gzipSync(source).length} bytes gzipped.`);
    },
  };
}

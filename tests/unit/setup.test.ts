import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { satisfies } from 'semver';
import { describe, expect, onTestFinished, test } from 'vitest';

const read = (file) => readFileSync(file, 'utf8');

describe('the range of Node', () => {
  const range = JSON.parse(read('package.json')).engines.node;
  const versions = Array.from({ length: 30 * 30 }, (_, i) => `${10 + Math.floor(i / 30)}.${i % 30}.0`);
  const supported = versions.filter((version) => satisfies(version, range));

  test('is all that the locked packages accept, and no more', () => {
    const { '': own, ...others } = JSON.parse(read('package-lock.json')).packages;
    const ranges = [...new Set(Object.values(others).map(({ engines }) => engines?.node ?? '*'))];
    expect(supported).toEqual(versions.filter((version) => ranges.every((each) => satisfies(version, each))));
    expect(own.engines.node).toBe(range);
  });

  test('is what the check lets through, and a refusal names the version', () => {
    const script = read('src/tooling/check-node.js');
    const passes = (node) => {
      const said = [];
      let status = 0;
      runInNewContext(script, {
        process: { versions: { node }, exit: (code) => (status = code) },
        console: { error: (line) => said.push(line) },
      });
      expect(said.join().includes(node)).toBe(status !== 0);
      return status === 0;
    };
    expect(versions.filter(passes)).toEqual(supported);
  });
});

describe('installing', () => {
  const LOCK = { packages: { '': {}, 'node_modules/tool': { version: '1.0.0' } } };
  /** Stands in for `npm ci`. */
  const NPM = `const fs = require('fs');
    fs.writeFileSync('npm-ran', '');
    fs.rmSync('node_modules', { recursive: true, force: true });
    if (process.env.NO_NETWORK) process.exit(1);
    fs.mkdirSync('node_modules/tool', { recursive: true });
    fs.copyFileSync('package-lock.json', 'node_modules/.package-lock.json');`;

  function checkout() {
    const root = mkdtempSync(join(tmpdir(), 'longhand-setup-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const write = (name, text) => writeFileSync(join(root, name), text);
    const remove = (name) => rmSync(join(root, name), { recursive: true, force: true });
    for (const name of ['commands', 'dependencies', 'install', 'prepare'])
      cpSync(`src/tooling/${name}.js`, join(root, `src/tooling/${name}.js`));
    write('package.json', '{ "type": "module" }');
    write('package-lock.json', JSON.stringify(LOCK));
    write('npm.cjs', NPM);
    write('npm.cmd', `@"${process.execPath}" npm.cjs`);
    write('npm', `#!/bin/sh\nexec "${process.execPath}" npm.cjs`);
    chmodSync(join(root, 'npm'), 0o755);
    write('node.cjs', `Object.defineProperty(process.versions, 'node', { value: process.env.AS_NODE })`);

    const run = (script, env = {}) =>
      spawnSync(process.execPath, ['--require', './node.cjs', script], {
        cwd: root,
        env: { PATH: root + delimiter + process.env.PATH, AS_NODE: '22.13.0', ...env },
      }).status;
    const setUp = (env) => {
      remove('npm-ran');
      if (run('src/tooling/install.js', env) !== 0) return 'failed';
      return existsSync(join(root, 'npm-ran')) ? 'installed' : 'skipped';
    };
    return { write, remove, run, setUp };
  }

  test('happens once, and again when Node, the lock file or the packages have changed', () => {
    const { write, remove, setUp } = checkout();
    const env = { AS_NODE: '22.14.0' };
    expect([setUp(), setUp()]).toEqual(['installed', 'skipped']);
    expect([setUp(env), setUp(env)]).toEqual(['installed', 'skipped']);
    const native = { 'node_modules/native': { version: '1.0.0', optional: true } };
    write('package-lock.json', JSON.stringify({ packages: { ...LOCK.packages, ...native } }));
    expect(setUp(env)).toBe('installed');
    remove('node_modules/tool');
    expect(setUp(env)).toBe('installed');
  });

  test('is tried again after a failure', () => {
    const { setUp } = checkout();
    expect([setUp({ NO_NETWORK: '1' }), setUp()]).toEqual(['failed', 'installed']);
  });

  test.each([
    [{ npm_command: 'ci' }, 'skipped'],
    [{ npm_command: 'install' }, 'skipped'],
    [{ npm_command: 'ci', AS_NODE: '22.11.0' }, 'installed'],
    [{ npm_command: 'ci', npm_config_omit: 'optional' }, 'installed'],
    [{ npm_command: 'run' }, 'installed'],
  ])('after the user’s own %j, packages are %s', (env, outcome) => {
    const { run, setUp } = checkout();
    expect([run('npm.cjs'), run('src/tooling/prepare.js', env), setUp()]).toEqual([0, 0, outcome]);
  });
});

import { existsSync, readFileSync } from 'node:fs';
import { run } from './commands.js';

const OS_RELEASE = '/etc/os-release';

/** @returns {boolean} */
export function isRootOnDebian() {
  if (process.getuid?.() !== 0 || !existsSync(OS_RELEASE)) return false;
  return /^ID="?debian"?$/m.test(readFileSync(OS_RELEASE, 'utf8'));
}

/**
 * @param {string} name
 * @returns {boolean} whether it succeeded
 */
export function installDebianPackage(name) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One dead source fails the update, yet the others may still have the package.
  run('apt-get', ['update'], { env });
  return run('apt-get', ['install', '--yes', '--no-install-recommends', name], { env });
}

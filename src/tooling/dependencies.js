import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, npm, projectRoot } from './commands.js';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages by their folders */

/** @returns {void} */
export function installMissingDependencies() {
  if (installedMatchesLock()) return;
  console.log('Installing the packages that Longhand needs…');
  // The build tools are dev dependencies, which NODE_ENV=production would leave out.
  if (!npm('ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund')) {
    fail(
      'The packages could not be installed. See what npm says above, check your connection, and try again.',
    );
  }
}

/**
 * Compares versions rather than file times, which every change of branch would disturb.
 * @returns {boolean}
 */
function installedMatchesLock() {
  const locked = readPackages('package-lock.json');
  // npm writes this record last, so an interrupted install has none.
  const installed = readPackages('node_modules/.package-lock.json');
  if (!locked || !installed) return false;

  return Object.entries(locked).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    if (!(folder in installed)) return optional;
    return installed[folder].version === version && existsSync(join(projectRoot, folder));
  });
}

/**
 * @param {string} lockFile
 * @returns {Packages | undefined}
 */
function readPackages(lockFile) {
  try {
    return JSON.parse(readFileSync(join(projectRoot, lockFile), 'utf8')).packages;
  } catch {
    return undefined;
  }
}

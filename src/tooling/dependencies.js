import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, npm, projectRoot } from './commands.js';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages by their folders */

const RECORD = 'node_modules/.longhand-installed-for';

/** @returns {void} */
export function installMissingDependencies() {
  if (read(RECORD) === circumstances() && installedMatchesLock()) return;
  console.log('Installing the packages that Longhand needs…');
  // The build tools are dev dependencies, which NODE_ENV=production would leave out.
  if (!npm('ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund')) {
    fail(
      'The packages could not be installed. See what npm says above, check your connection, and try again.',
    );
  }
  recordInstall();
}

/** @returns {void} */
export function recordInstall() {
  if (existsSync(join(projectRoot, 'node_modules')))
    writeFileSync(join(projectRoot, RECORD), circumstances());
}

/**
 * npm silently leaves out the native parts that do not suit this Node or this computer,
 * so an install is good only for the circumstances that it was made in.
 * @returns {string}
 */
function circumstances() {
  const lock = createHash('sha256').update(read('package-lock.json')).digest('hex');
  return `Node ${process.versions.node} on ${process.platform} ${process.arch}, lock file ${lock}\n`;
}

/**
 * Packages may have been left out, removed or replaced by hand.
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
    return JSON.parse(read(lockFile)).packages;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} file
 * @returns {string} empty if there is no such file
 */
function read(file) {
  const path = join(projectRoot, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { fail } from './commands.js';

const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const onWindows = process.platform === 'win32';

/**
 * The Chromium or Chrome for the browser tests. A wrong LONGHAND_BROWSER is an error, not a reason to look on.
 * @returns {string | undefined} its full path
 */
export function findBrowser() {
  const named = process.env.LONGHAND_BROWSER;
  if (named) {
    return (
      [resolve(named), ...placesOnPath(named)].find(isWorkingProgram) ??
      fail(`LONGHAND_BROWSER is "${named}", which does not run. Set it to a Chromium or Chrome, or unset it.`)
    );
  }
  return [...PROGRAM_NAMES.flatMap(placesOnPath), ...usualPlaces(), playwrightsPlace()].find(
    isWorkingProgram,
  );
}

/**
 * @param {string} name
 * @returns {string[]}
 */
function placesOnPath(name) {
  const file = onWindows && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, file));
}

/** @returns {string[]} */
function usualPlaces() {
  const { HOME = '/', PROGRAMFILES, 'PROGRAMFILES(X86)': PROGRAMFILES_X86, LOCALAPPDATA } = process.env;
  if (process.platform === 'darwin') {
    return ['/Applications', join(HOME, 'Applications')].flatMap((folder) =>
      ['Chromium', 'Google Chrome'].map((app) => join(folder, `${app}.app/Contents/MacOS`, app)),
    );
  }
  if (onWindows) {
    return [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
      folder ? ['Chromium', 'Google/Chrome'].map((app) => join(folder, app, 'Application/chrome.exe')) : [],
    );
  }
  return [];
}

/** @returns {string} */
function playwrightsPlace() {
  // Loaded late, so that this file can be imported before anything is installed.
  return createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
}

/**
 * @param {string} path
 * @returns {boolean}
 */
function isWorkingProgram(path) {
  try {
    if (!statSync(path).isFile()) return false;
  } catch {
    return false;
  }
  // Ubuntu's chromium-browser may be a stub that only asks for a snap. On Windows, --version opens a window.
  return onWindows || spawnSync(path, ['--version'], { stdio: 'ignore', timeout: 30_000 }).status === 0;
}

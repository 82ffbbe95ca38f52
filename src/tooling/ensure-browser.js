import { fail, npm } from './commands.js';
import { installDebianPackage, isRootOnDebian } from './debian.js';
import { findBrowser } from './find-browser.js';

console.log(`Browser tests use ${findBrowser() ?? installBrowser()}`);

/** @returns {string} its full path */
function installBrowser() {
  console.log('The browser tests need Chromium or Chrome, and neither was found.');
  if (isRootOnDebian()) {
    console.log("Installing Debian's chromium package…");
    installDebianPackage('chromium');
    return findBrowser() ?? giveUp('apt-get update && apt-get install chromium');
  }
  console.log("Installing Playwright's Chromium…");
  npm('exec', '--', 'playwright', 'install', '--no-shell', 'chromium');
  return findBrowser() ?? giveUp('npx playwright install --with-deps chromium');
}

/**
 * @param {string} command
 * @returns {never}
 */
function giveUp(command) {
  return fail(
    `No working browser could be installed. Run\n\n  ${command}\n\n` +
      'or set LONGHAND_BROWSER to the path of a Chromium or Chrome, then run the tests again.',
  );
}

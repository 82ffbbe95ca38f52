// npm runs this before it packs the project or installs it from git, when the build is needed,
// and also after a plain install in a checkout, when it is not.
import { realpathSync } from 'node:fs';
import { fail, projectRoot, run } from './commands.js';
import { recordInstall } from './dependencies.js';

const { INIT_CWD = '.', npm_command: command = '', npm_config_global: global } = process.env;
const isInCheckout = realpathSync(INIT_CWD).startsWith(realpathSync(projectRoot));

if (!isInCheckout || global === 'true' || ['pack', 'publish', 'link'].includes(command)) {
  // The outer npm's settings, such as --global or --omit=dev, must not reach the one that installs our tools.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|omit|production|json|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // The output goes to standard error, since `npm pack` prints its answer on standard output.
  const built = run('npm run setup && npm run build', [], { shell: true, env, stdio: ['ignore', 2, 2] });
  if (!built) fail('The build failed. The messages above say why.');
} else if (['ci', 'install'].includes(command) && !skipsNativeParts()) {
  // So that `npm start` does not repeat an install that the user has just made.
  recordInstall();
}

/** @returns {boolean} */
function skipsNativeParts() {
  const { npm_config_omit: omit = '', npm_config_package_lock_only, npm_config_dry_run } = process.env;
  return omit.includes('optional') || [npm_config_package_lock_only, npm_config_dry_run].includes('true');
}

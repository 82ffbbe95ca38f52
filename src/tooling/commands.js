import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs a program in the project's root, showing its output.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: projectRoot, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status === 0;
}

/**
 * @param {string[]} args plain words, which need no quoting
 * @returns {boolean} whether it succeeded
 */
export function npm(...args) {
  // On Windows npm is a batch file, which only a shell can start.
  return run(['npm', ...args].join(' '), [], { shell: true });
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

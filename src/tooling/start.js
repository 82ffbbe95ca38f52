import { parseArgs } from 'node:util';
import { fail, npm } from './commands.js';
import { installMissingDependencies } from './dependencies.js';

const USAGE = 'Usage: npm start -- [--port N] [--host H]';

const { port, host, help } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit(0);
}

installMissingDependencies();
console.log('Building Longhand…');
if (!npm('run', '--silent', 'build')) fail('The build failed. The messages above say why.');

/** @type {typeof import('../cli/serve.ts')} */
const { serve } = await import(new URL('../../dist/cli/serve.js', import.meta.url).href);
try {
  const { url } = await serve({ port, host });
  console.log(`\nLonghand is running at ${url}\nPress Ctrl+C to stop it.`);
} catch (error) {
  if (error instanceof Error && error.name === 'CommandError') fail(error.message);
  throw error;
}

/** @returns {{ port?: string, host?: string, help?: boolean }} */
function readArguments() {
  try {
    return parseArgs({
      options: { port: { type: 'string' }, host: { type: 'string' }, help: { type: 'boolean' } },
    }).values;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n${USAGE}`);
  }
}

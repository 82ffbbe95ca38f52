import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { CommandError, UsageError } from './command-error.ts';

export const BUILT_SITE = fileURLToPath(new URL('../../build', import.meta.url));
const LOOPBACK = '127.0.0.1';
const FIRST_PORT = 4173;
const LAST_PORT = 65535;

export interface ServeOptions {
  /** A number, or its text as typed. Left out, the first free port from 4173 up; 0 lets the system choose. */
  port?: number | string;
  host?: string;
  directory?: string;
}

export interface RunningSite {
  url: string;
  close(): Promise<void>;
}

/** Serves the built site, on loopback unless told otherwise. Resolves once it is listening. */
export async function serve(options: ServeOptions = {}): Promise<RunningSite> {
  const directory = options.directory ?? BUILT_SITE;
  // Node would take an empty host to mean every interface.
  const host = options.host || LOOPBACK;
  const askedPort = options.port === undefined ? undefined : readPort(options.port);
  if (!existsSync(join(directory, 'index.html'))) {
    throw new CommandError(`There is no built site in ${directory}. Run "npm run build" first.`);
  }

  const server = createServer(sendFilesFrom(directory));
  for (let port = askedPort ?? FIRST_PORT; !server.listening; port++) {
    try {
      await once(server.listen(port, host), 'listening');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows answers EACCES for the ports it has reserved.
      const taken = code === 'EADDRINUSE' || code === 'EACCES';
      if (!taken || askedPort !== undefined || port === LAST_PORT) {
        throw new CommandError(explainRefusal(code, port, host), { cause: error });
      }
    }
  }
  return { url: urlOf(server), close: () => close(server) };
}

function readPort(port: number | string): number {
  if (/^\d+$/.test(String(port)) && Number(port) <= LAST_PORT) return Number(port);
  throw new UsageError(`"${port}" is not a port. Give a whole number up to ${LAST_PORT}, such as 8080.`);
}

function sendFilesFrom(directory: string): RequestListener {
  // With `dev`, sirv looks at the disk on each request, so the site can be rebuilt while it is served.
  const send = sirv(directory, { dev: true, etag: true, brotli: true, gzip: true });
  return (request, response) => {
    // sirv throws on a backward range, and no file here is large enough to need ranges.
    delete request.headers.range;
    const withSlash = redirectToFolder(directory, request.url ?? '/');
    if (withSlash) {
      response.writeHead(302, { Location: withSlash }).end();
      return;
    }
    send(request, response, () => {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    });
  };
}

/** Pages link to their files by relative paths, which only work after the folder's final slash. */
function redirectToFolder(directory: string, url: string): string | undefined {
  const [, path, query = ''] = /^((?:\/[\w-]+)+)(\?.*)?$/.exec(url) ?? [];
  return path && existsSync(join(directory, path, 'index.html')) ? `${path}/${query}` : undefined;
}

function explainRefusal(code: string | undefined, port: number, host: string): string {
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use on ${host}. Name another port, or none to get a free one.`;
    case 'EACCES':
      return `You are not allowed to use port ${port}. Name one above 1023, or none to get a free one.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `"${host}" is not an address of this computer. Leave out --host, or use 0.0.0.0 to share the site.`;
    default:
      return `Cannot serve on ${host}, port ${port} (${code}).`;
  }
}

function urlOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  // "Every interface" is not a place a browser can go.
  const host = address === '0.0.0.0' || address === '::' ? LOOPBACK : address;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
}

async function close(server: Server): Promise<void> {
  server.close();
  server.closeAllConnections();
  await once(server, 'close');
}

import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { errorCode, errorMessage, Failure } from '../support/failure.ts';
import { handle, send, type Servable } from './respond.ts';

export interface ListenOptions {
  port?: number;
  /** True for every interface. The default is loopback. */
  host?: string | boolean;
}

export interface Listening {
  origin: string;
  /** Set when the port that was asked for was busy. */
  busyPort?: number;
  close(): void;
}

const DEFAULT_PORT = 4321;
const PORTS_TO_TRY = 20;

/** Another site can point a name of its own at loopback, and would then be free to read the drafts. */
function isLocalName(request: IncomingMessage): boolean {
  const name = URL.parse(`http://${request.headers.host ?? 'localhost'}`)?.hostname ?? '';
  return /(^|\.)localhost$/.test(name) || isIP(name.replace(/^\[|\]$/g, '')) !== 0;
}

/** Listens on the port, or on the next free one. */
export async function listen(site: Servable, { port = DEFAULT_PORT, host }: ListenOptions): Promise<Listening> {
  const address = host === true ? '0.0.0.0' : host || '127.0.0.1';
  const server = createServer((request, response) => {
    const refuse = (status: number, text: string): void =>
      response.headersSent ? void response.end() : send(response, status, '/error.txt', `${text}\n`);
    if (!host && !isLocalName(request))
      refuse(403, 'This server answers only to localhost. Start it with --host to allow other names.');
    else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(405, 'This site can only be read.');
    else handle(site, request, response).catch((error: unknown) => refuse(500, errorMessage(error)));
  });

  for (let candidate = port; !server.listening; candidate++) {
    try {
      await once(server.listen(candidate, address), 'listening');
    } catch (error) {
      if (errorCode(error) === 'EADDRINUSE' && candidate < Math.min(port + PORTS_TO_TRY, 65_535)) continue;
      throw new Failure(
        `Cannot listen on ${address}, port ${candidate} (${errorCode(error)}).`,
        'Choose another with --port or --host.',
      );
    }
  }
  const actual = (server.address() as AddressInfo).port;
  const name = address === '0.0.0.0' ? '127.0.0.1' : address.includes(':') ? `[${address}]` : address;
  return {
    origin: `http://${name}:${actual}`,
    busyPort: port !== 0 && actual !== port ? port : undefined,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

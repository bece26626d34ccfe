import { spawn } from 'node:child_process';
import type { Listening, ListenOptions } from '../serve/listen.ts';
import { say } from './output.ts';

export interface ServeOptions extends ListenOptions {
  open?: boolean;
}

function openBrowser(url: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => say('No browser could be opened. Open the address yourself.', process.stderr))
    .unref();
}

/** Tells the user where the site is, and resolves once they have stopped it. */
export async function serveUntilStopped(server: Listening, base: string, { open, host }: ServeOptions): Promise<void> {
  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  if (server.busyPort) say(`Port ${server.busyPort} is busy, so the next free one is used.`);
  say(`Serving ${server.origin}${base}${host === true ? ' and every other address of this machine' : ''}`);
  say('Press Ctrl+C to stop.');
  if (open) openBrowser(server.origin + base);
  await stopped;
  server.close();
}

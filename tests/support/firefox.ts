import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Browser, launch } from 'puppeteer-core';

const COMMANDS = ['firefox-esr', 'firefox'];
const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';
const PACKAGE_MANAGERS = [
  'apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y firefox-esr',
  'dnf install -y firefox',
  'apk add firefox-esr',
];

function findFirefox(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  return [process.env.FIREFOX_PATH, ...onPath, MAC_FIREFOX].find((file) => file !== undefined && existsSync(file));
}

/** The path of a Firefox, which is installed first when the machine has none. */
export function ensureFirefox(): string {
  let found = findFirefox();
  for (const installer of process.getuid?.() === 0 ? PACKAGE_MANAGERS : []) {
    if (found) break;
    console.error(`No Firefox found. Trying: ${installer}`);
    spawnSync(installer, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
    found = findFirefox();
  }
  if (!found)
    throw new Error('The browser tests need Firefox. Install the "firefox-esr" package, or set FIREFOX_PATH.');
  return found;
}

export function launchFirefox(): Promise<Browser> {
  return launch({ browser: 'firefox', executablePath: ensureFirefox() });
}

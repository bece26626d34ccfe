import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const HEADLESS_SHELL = 'chromium-headless-shell';
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];
const PACKAGE_MANAGERS = [
  'apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium-headless-shell',
  'DEBIAN_FRONTEND=noninteractive apt-get install -y chromium',
  'dnf install -y chromium',
  'apk add chromium',
];

function findChromium(prefersShell: boolean): string | undefined {
  const commands = prefersShell ? [HEADLESS_SHELL, ...COMMANDS] : [...COMMANDS, HEADLESS_SHELL];
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  return [process.env.CHROMIUM_PATH, ...onPath, MAC_CHROME, chromium.executablePath()].find(
    (file) => file !== undefined && existsSync(file),
  );
}

/** The path of a Chromium, which is installed first when the machine has none. */
export function ensureChromium(prefersShell = true): string {
  const installers = [...(process.getuid?.() === 0 ? PACKAGE_MANAGERS : []), 'npx playwright-core install chromium'];
  let found = findChromium(prefersShell);
  for (const installer of installers) {
    if (found) break;
    console.error(`No Chromium found. Trying: ${installer}`);
    spawnSync(installer, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
    found = findChromium(prefersShell);
  }
  if (!found) {
    throw new Error(
      'The browser tests need Chromium. Install the "chromium" package, or set CHROMIUM_PATH to a Chrome.',
    );
  }
  return found;
}

/** The headless shell opens a page in a third of the time, but crashes where WebAssembly reads out of bounds. */
export function launchChromium({ prefersShell = true } = {}): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(prefersShell), args: OFFLINE_FLAGS });
}

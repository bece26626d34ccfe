import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { digest } from './hash.ts';

const read = (file: string | URL): string => readFileSync(file, 'utf8');

const { version, dependencies } = JSON.parse(read(new URL('../../package.json', import.meta.url))) as {
  version: string;
  dependencies: object;
};

export const VERSION = version;

/** Changes with Trackbook's compiled code, and with the installed version of any library that it calls. */
export function fingerprint(): string {
  const folders = createRequire(import.meta.url).resolve.paths('any') ?? [];
  const installed = Object.keys(dependencies).map((name) => {
    const manifest = folders.map((folder) => path.join(folder, name, 'package.json')).find((file) => existsSync(file));
    return manifest && (JSON.parse(read(manifest)) as { version: string }).version;
  });
  return digest(
    JSON.stringify([
      version,
      read(new URL('../fingerprint.txt', import.meta.url)),
      process.versions.unicode,
      installed,
    ]),
  );
}

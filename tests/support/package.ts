import { readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT, start } from './cli.ts';
import { scratch, write } from './fixture.ts';

/** Installing from the registry can take minutes on a cold cache. */
export const SLOW = 600_000;

/** A user's shell: the machine's own Node, and nothing that npm or Vitest set for this checkout. */
export const env = {
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) =>
      /^(npm_(package|lifecycle|config_(local_)?prefix|config_allow)|VITEST|NODE_ENV$|BASE_URL$|MODE$|DEV$|PROD$|SSR$|TEST$)/.test(
        name,
      )
        ? [[name, undefined]]
        : [],
    ),
  ),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(path.delimiter),
  ASTRO_TELEMETRY_DISABLED: '1',
};

export async function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = await start(command, args, { cwd, env }).ended;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export async function tarball() {
  const folder = scratch();
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return path.join(folder, readdirSync(folder)[0]);
}

export const emptyProject = () => write(scratch(), { 'package.json': { private: true, type: 'module' } });

export const install = (cwd: string, ...packages: string[]) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);

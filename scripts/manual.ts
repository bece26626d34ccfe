// Builds the manual with Trackbook itself, as the guides of the bundled track. Any flags go to `trackbook build`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');
const { GITHUB_SERVER_URL = 'https://example.org', GITHUB_REPOSITORY = 'trackbook' } = process.env;

const folder = mkdtempSync(path.join(tmpdir(), 'trackbook-manual-'));
const config = path.join(folder, 'trackbook.json');
// With a repository, a link to a source file leads there, and is still checked against the checkout.
const settings = { title: 'Trackbook', repository: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`, practice: false };
writeFileSync(config, JSON.stringify(settings));

const flags = ['--content', path.join(ROOT, 'docs/manual'), '--config', config, '--strict', ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, [path.join(ROOT, 'scripts/trackbook.ts'), 'build', ROOT, ...flags], {
  stdio: 'inherit',
});
rmSync(folder, { recursive: true });
process.exitCode = status ?? 1;

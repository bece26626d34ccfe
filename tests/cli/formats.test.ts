// The files in tests/formats are as a release wrote or accepted them, and are never updated.
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { buildInto, ROOT, serve, trackbook } from '../support/cli.ts';
import { makeTrack, read, scratch, snapshot, write } from '../support/fixture.ts';
import { ABOUT } from '../support/site.ts';

const stored = (name: string) => read(ROOT, 'tests/formats', name);

it('honours every setting of a trackbook.json of version 1', async () => {
  const track = makeTrack({
    'trackbook.json': stored('configuration-1.json'),
    'logo.png': 'logo',
    'extra.css': 'main{margin:1px}',
    'guides/tides.md': 'Tide tables.',
    [ABOUT]: 'See [a fault][].\n\n[unused]: https://example.org/\n',
  });
  const site = snapshot(await buildInto(track));
  const knots = site['tracks/sailor/concepts/knots/index.html'];
  expect(knots).toContain('Harbour School</title>');
  expect(knots).toContain('href="https://example.org/learn/tracks/sailor/concepts/knots/"');
  expect(knots).toContain(`href="https://example.org/sailor/edit/trunk/${ABOUT}"`);
  expect(site[/src="\/learn\/([^"]+logo.png)/.exec(knots)[1]]).toBe('logo');
  expect(site[/href="\/learn\/([^"]+custom[^"]+)/.exec(knots)[1]]).toMatch(/margin:1px.*#aa3300/s);
  expect(site['docs/tides/index.html']).toContain('Tide tables.');

  const { diagnostics } = JSON.parse((await trackbook('check', track, '--format', 'json')).stdout);
  expect(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(['error undefined-reference']);
});

it('serves and replaces an output folder whose .trackbook.json is of version 1', async () => {
  const manifest = stored('output-manifest-1.json');
  const files = JSON.parse(manifest).files.map((file) => [file, file === '.nojekyll' ? '' : `The old ${file}`]);
  const out = write(path.join(scratch(), 'out'), { ...Object.fromEntries(files), '.trackbook.json': manifest });

  const server = await serve('preview', out);
  onTestFinished(() => void server.child.kill());
  expect(new URL(server.url).pathname).toBe('/learn/');
  expect(await (await fetch(server.url)).text()).toBe('The old index.html');

  const track = makeTrack();
  expect(await trackbook('build', track, '--out', out)).toMatchObject({ status: 0 });
  expect(snapshot(out)).toEqual(snapshot(await buildInto(track)));
});

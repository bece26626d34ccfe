import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ADDRESS, buildInto, serve, startTrackbook, trackbook } from '../support/cli.ts';
import { makeTrack, scratch } from '../support/fixture.ts';

/** Sends the path as it is, where `fetch` would tidy it. */
async function statusOf(url: string, path: string, headers = {}) {
  const [response] = await once(get(url, { path, headers }), 'response');
  response.resume();
  return response.headers.location ?? response.statusCode;
}

describe.each(['dev', 'preview'])('%s', (command) => {
  const argsFor = async () =>
    command === 'dev'
      ? ['dev', makeTrack(), '--base', 'learn']
      : ['preview', await buildInto(makeTrack(), '--base', 'learn')];

  it('serves the site under its base on loopback, and nothing beyond it', async () => {
    const server = await serve(...(await argsFor()));
    onTestFinished(() => void server.child.kill());
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/learn\/$/);
    const answers = {
      '/': '/learn/',
      '/learn/': 200,
      '/learn/tracks/sailor?a=1': '/learn/tracks/sailor/?a=1',
      '/learn/tracks/sailor/exercises/rowing/rowing.zip': 200,
      '/learn/nothing/': 404,
      '/learn/config.json': 404,
      '/learn/.trackbook.json': 404,
      '/learn/../track/config.json': 404,
      '/learn/%2e%2e%2f%2e%2e%2ftrack/config.json': 404,
      '/learn/exercises/practice/rowing/.meta/example.py': 404,
      '/learn/%00%ff': 404,
    };
    for (const [path, answer] of Object.entries(answers)) expect(await statusOf(server.url, path), path).toBe(answer);
    expect(await statusOf(server.url, '/learn/', { host: 'elsewhere.example' })).toBe(403);
    expect(await server.stop('SIGINT')).toMatchObject({ status: 0, stderr: '' });
  });

  it('moves on from a busy port', async () => {
    const args = await argsFor();
    const first = await serve(...args);
    const second = startTrackbook([...args, '--port', new URL(first.url).port]);
    onTestFinished(() => [first, second].forEach(({ child }) => child.kill()));
    const url = await second.waitFor(ADDRESS);
    expect([url === first.url, (await fetch(url)).status, second.output.stdout]).toEqual([
      false,
      200,
      expect.stringContaining('is busy'),
    ]);
  });

  it('says so when there is nothing to serve', async () => {
    expect(await trackbook(command, scratch())).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: .*\n {2}fix: .*\n$/),
    });
  });
});

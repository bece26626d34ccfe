// Does what the tutorial says, block by block, and holds the output to what it shows.
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { markdownToMdast } from 'satteri';
import { expect, it, onTestFinished } from 'vitest';
import { EDITOR_POLICY, eventually, servePlainly, useBrowser } from '../support/browser.ts';
import { ADDRESS, ROOT, start } from '../support/cli.ts';
import { read, scratch, write } from '../support/fixture.ts';
import { env, run, SLOW, tarball } from '../support/package.ts';

const open = useBrowser();
const blocks = markdownToMdast(read(ROOT, 'docs/manual/tutorial.md'))
  .children.filter(({ type }) => type === 'code')
  .map(({ lang, meta, value }) => ({ lang, value, title: /title="(.*)"/.exec(meta ?? '')?.[1] }));

function applyDiff(text: string, diff: string) {
  const side = (dropped: string) =>
    diff
      .split('\n')
      .flatMap((line) => (line.startsWith(dropped) ? [] : line.slice(1)))
      .join('\n');
  expect(text).toContain(side('+'));
  return text.replace(side('+'), side('-'));
}

it('leads from an empty folder to a published course whose exercise runs in the page', { timeout: SLOW }, async () => {
  const above = scratch();
  const packed = await tarball();
  copyFileSync(packed, path.join(above, path.basename(packed)));
  const repository = scratch();
  await run(repository, 'git', 'init', '--bare');
  const author = { NAME: 'test', EMAIL: 'test@example.org' };
  const shell = {
    ...env,
    ...Object.fromEntries(
      Object.entries(author).flatMap(([key, value]) =>
        [`GIT_AUTHOR_${key}`, `GIT_COMMITTER_${key}`].map((name) => [name, value]),
      ),
    ),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    // In place of the block that names the reader's own.
    SITE: 'https://example.org/tides/',
    REPOSITORY: repository,
  };

  const course = path.join(above, 'tides');
  let cwd = above;
  for (const { lang, title, value } of blocks) {
    if (lang === 'diff') write(cwd, { [title]: applyDiff(read(cwd, title), value) });
    else if (lang !== 'sh' && lang !== 'console') write(cwd, { [title]: `${value}\n` });
    else if (value.startsWith('$ npx trackbook dev')) {
      const server = start('node_modules/.bin/trackbook', ['dev', '--port', '0'], { cwd, env: shell });
      onTestFinished(() => void server.child.kill());
      await server.waitFor(/Press Ctrl\+C/);
      const shown = value.split('\n').slice(1).join('\n');
      expect(server.output.stdout.replace(ADDRESS, '').trim()).toBe(shown.replace(ADDRESS, ''));
    } else if (!title) {
      const [command, ...shown] = lang === 'console' ? value.slice(2).split('\n') : [value];
      const { status, stdout, stderr } = await start('sh', ['-ec', command], { cwd, env: shell }).ended;
      expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
      for (const line of shown.filter((each) => each !== '…')) expect(stdout.split('\n')).toContain(line);
      cwd = course;
    }
  }

  const published = scratch();
  await run(published, 'git', 'clone', '--branch', 'gh-pages', repository, '.');
  const host = await servePlainly(published, '/tides/', EDITOR_POLICY);
  onTestFinished(host.close);
  const page = await open(`${host.url}tracks/javascript/exercises/tide-clock/`);
  expect(await page.textContent('main')).toMatch(/A function takes values[^]*Multiply with/);
  expect(await page.textContent('main')).not.toContain('exercism download');
  await page.locator('main a[href$="/edit/"]').first().click();
  const verdict = async () => {
    await page.click('button[data-run]');
    await eventually(() => page.getAttribute('[data-results]', 'data-status')).toMatch(/pass|fail|error/);
    return page.getAttribute('[data-results]', 'data-status');
  };
  expect(await verdict()).toBe('fail');
  await page.fill(
    '[data-editor="tide-clock.js"] [contenteditable]',
    read(course, 'exercises/concept/tide-clock/.meta/exemplar.js'),
  );
  expect(await verdict()).toBe('pass');
  expect(await page.locator('[data-test="pass"][data-task="1"]').count()).toBe(2);
});

import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { BIN, start, startTrackbook } from '../support/cli.ts';
import { type Config, type Files, scratch, trackFiles, uuid, write } from '../support/fixture.ts';

export const ROWING = 'exercises/practice/rowing';
export const MOORING = 'exercises/concept/mooring';

/** The usual fixture, with what configlet asks for besides. `edit` may change any of its files in place. */
export function exercismTrack(changes: Files = {}, edit?: (config: Config, files: Files) => unknown) {
  const files = trackFiles();
  const config = files['config.json'];
  config.tags = ['paradigm/functional'];
  const hello = { slug: 'hello-world', name: 'Hello', uuid: uuid(), practices: [], prerequisites: [], difficulty: 1 };
  config.exercises.practice.push(hello);
  for (const [name, content] of Object.entries(files)) {
    if (name.includes('/racing/')) files[name.replace('/racing/', '/hello-world/')] = structuredClone(content);
  }
  files[`${ROWING}/.approaches/config.json`].introduction = { authors: ['trackbook'] };
  edit?.(config, files);
  return write(path.join(scratch(), 'track'), { ...files, ...changes });
}

/** A small problem-specifications. The track has rowing, and lacks bailing and sculling. */
export function makeSpecs(changes: Files = {}) {
  const testCase = (id: string, description: string, more = {}) => ({ uuid: id, description, expected: 1, ...more });
  return write(path.join(scratch(), 'specs'), {
    'exercises/rowing/description.md': '# Description\n\nRow.\n',
    'exercises/rowing/introduction.md': '# Introduction\n\nA boat.\n',
    'exercises/rowing/metadata.toml': 'title = "Rowing"\nblurb = "Row a boat."\nsource = "The \\"sea\\""\n',
    'exercises/rowing/canonical-data.json': {
      cases: [
        testCase('aa', 'one oar'),
        {
          description: 'two oars',
          cases: [testCase('bb', 'in "step"'), testCase('cc', 'again', { reimplements: 'aa' })],
        },
      ],
    },
    'exercises/bailing/instructions.md': '# Instructions\n\nBail.\n',
    'exercises/bailing/metadata.toml': 'title = "Bailing Out"\nblurb = "Bail."\nsource_url = "https://example.org/"\n',
    'exercises/bailing/canonical-data.json': { cases: [testCase('dd', 'a bucket')] },
    'exercises/sculling/description.md': '# Description\n\nScull.\n',
    'exercises/keelhauling/.deprecated': '',
    ...changes,
  });
}

export function git(cwd: string, ...args: string[]) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  return execFileSync('git', [...identity, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function commitAll(root: string) {
  git(root, 'init', '--quiet');
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--message', 'A commit');
  return root;
}

/** An empty cache, and an address for problem-specifications that is on this machine. */
export const isolated = (url = path.join(scratch(), 'nowhere')) => ({
  XDG_CACHE_HOME: scratch(),
  TRACKBOOK_PROB_SPECS_URL: url,
});

export const runIn = (cwd: string, args: string, env: NodeJS.ProcessEnv = isolated()) =>
  startTrackbook(args.split(' '), { cwd, env }).ended;

/** Runs it on a terminal, which util-linux's `script` provides, and types the answers. */
export function runOnTerminal(cwd: string, args: string, answers: string) {
  const command = `"${process.execPath}" "${BIN}" ${args}`;
  const running = start('script', ['--quiet', '--return', '--command', command, '/dev/null'], { cwd, env: isolated() });
  running.child.stdin.write(answers);
  return running.ended;
}

export const crlf = (text: string) => text.replaceAll('\n', '\r\n');

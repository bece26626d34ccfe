import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { TSCONFIG, typeCheck } from './compiler.ts';
import { config, type Exercise, exercises, read } from './track.ts';

/** In these the learner writes the signatures, so the compiler must refuse the tests until that is done. */
const TYPES_ARE_THE_TASK = ['museum-catalogue', 'town-crier'];

type Version = 'stub' | 'solution';

/** The files of an exercise as a learner has them, before or after solving it. */
function workspace(exercise: Exercise, version: Version): [name: string, text: string][] {
  return [
    [path.basename(exercise.stub), read(exercise[version])],
    [path.basename(exercise.test), read(exercise.test)],
    ['package.json', read(`${exercise.folder}/package.json`)],
  ];
}

/** Node strips the types itself, which spares an `npm install` for each exercise. */
function runTests(exercise: Exercise, version: Version) {
  const cwd = mkdtempSync(path.join(tmpdir(), `${exercise.slug}-`));
  try {
    for (const [name, text] of workspace(exercise, version)) writeFileSync(path.join(cwd, name), text);
    const args = ['--test-reporter=tap', path.basename(exercise.test)];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 60_000 });
    const count = (label: string) => Number(new RegExp(`^# ${label} (\\d+)$`, 'm').exec(stdout)?.[1]);
    return { output: stdout + stderr, result: { status, passed: count('pass'), failed: count('fail') } };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function matches(file: string, pattern: RegExp): string[] {
  return read(file).match(pattern) ?? [];
}

const modules = new Map<string, string>();
for (const exercise of exercises) {
  for (const version of ['stub', 'solution'] as const) {
    for (const [name, text] of workspace(exercise, version)) {
      if (name.endsWith('.ts')) modules.set(`${exercise.slug}-${version}/${name}`, text);
    }
  }
}
const errorsIn = typeCheck(modules);

describe.each(exercises)('$slug', (exercise) => {
  const tests = matches(exercise.test, /^ *it\(/gm).length;
  const typeErrors = (version: Version, file: string) => errorsIn(`${exercise.slug}-${version}/${path.basename(file)}`);

  it('passes every test with its solution', () => {
    const { output, result } = runTests(exercise, 'solution');
    expect(result, output).toEqual({ status: 0, passed: tests, failed: 0 });
  });

  it('fails every test with its stub', () => {
    const { output, result } = runTests(exercise, 'stub');
    expect(result, output).toEqual({ status: 1, passed: 0, failed: tests });
  });

  it('type-checks with its solution', () => {
    expect(typeErrors('solution', exercise.stub)).toEqual([]);
    expect(typeErrors('solution', exercise.test)).toEqual([]);
  });

  it('type-checks with its stub, but for the types left to the learner', () => {
    expect(typeErrors('stub', exercise.stub)).toEqual([]);
    expect(typeErrors('stub', exercise.test).length > 0).toBe(TYPES_ARE_THE_TASK.includes(exercise.slug));
  });

  it('has the same tooling as the others', () => {
    const model = path.dirname(TSCONFIG);
    expect(read(`${exercise.folder}/tsconfig.json`)).toBe(read(TSCONFIG));
    expect(read(`${exercise.folder}/package.json`)).toBe(
      read(`${model}/package.json`).replaceAll(path.basename(model), exercise.slug),
    );
  });
});

describe('the syllabus', () => {
  const concepts = config.concepts.map(({ slug }) => slug).sort();

  it('teaches each concept once', () => {
    expect(config.exercises.concept.flatMap((exercise) => exercise.concepts).sort()).toEqual(concepts);
  });

  it('practises each concept', () => {
    expect([...new Set(config.exercises.practice.flatMap(({ practices }) => practices))].sort()).toEqual(concepts);
  });

  it.each(exercises.filter(({ kind }) => kind === 'concept'))(
    'has hints and tests for each task of $slug',
    (exercise) => {
      const heading = /(?<=^## )\d+\. .+/gm;
      const tasks = matches(`${exercise.folder}/.docs/instructions.md`, heading);
      expect(tasks).not.toEqual([]);
      expect(matches(`${exercise.folder}/.docs/hints.md`, heading)).toEqual(tasks);
      expect(matches(exercise.test, /(?<=^describe\(')[^']+/gm)).toEqual(tasks);
    },
  );
});

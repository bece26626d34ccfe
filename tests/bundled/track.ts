import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

export interface Exercise {
  kind: 'concept' | 'practice';
  slug: string;
  /** These four are relative to the repository, with forward slashes. */
  folder: string;
  stub: string;
  test: string;
  solution: string;
}

interface TrackConfig {
  concepts: { slug: string }[];
  exercises: {
    concept: { slug: string; concepts: string[]; prerequisites: string[] }[];
    practice: { slug: string; practices: string[] }[];
  };
}

interface ExerciseConfig {
  files: { solution: [string]; test: [string] } & ({ exemplar: [string] } | { example: [string] });
}

export function read(file: string): string {
  return readFileSync(path.join(root, file), 'utf8');
}

/** Every file below a folder of the repository, less what `npm install` leaves in an exercise. */
export function filesIn(folder: string): string[] {
  return readdirSync(path.join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.name !== 'node_modules')
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}

export const config = JSON.parse(read('config.json')) as TrackConfig;

export const exercises: Exercise[] = (['concept', 'practice'] as const).flatMap((kind) =>
  config.exercises[kind].map(({ slug }) => {
    const folder = `exercises/${kind}/${slug}`;
    const { files } = JSON.parse(read(`${folder}/.meta/config.json`)) as ExerciseConfig;
    const [solution] = 'exemplar' in files ? files.exemplar : files.example;
    return {
      kind,
      slug,
      folder,
      stub: `${folder}/${files.solution[0]}`,
      test: `${folder}/${files.test[0]}`,
      solution: `${folder}/${solution}`,
    };
  }),
);

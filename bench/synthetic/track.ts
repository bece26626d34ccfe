import type { Files } from '../support/files.ts';
import { Random, times } from './random.ts';
import { Writer } from './writer.ts';

/** The shape of the Python track. */
const SHAPE = { concepts: 65, conceptExercises: 20, practiceExercises: 140, docs: 8, vocabulary: 15_000 };
const SLUG = 'synthetic';
const AUTHORS = ['author'];
const TASKS = 5;

interface Draft {
  random: Random;
  writer: Writer;
  files: Files;
}

function addJson({ files }: Draft, file: string, value: unknown): void {
  files[file] = `${JSON.stringify(value, null, 2)}\n`;
}

function addConcept(draft: Draft, slug: string): object {
  const { random, writer, files } = draft;
  const folder = `concepts/${slug}`;
  files[`${folder}/about.md`] = writer.document('About', random.between(4, 10));
  files[`${folder}/introduction.md`] = writer.document('Introduction', 3);
  addJson(
    draft,
    `${folder}/links.json`,
    times(3, () => ({ url: writer.address(), description: writer.title() })),
  );
  addJson(draft, `${folder}/.meta/config.json`, { blurb: writer.blurb(), authors: AUTHORS });
  return { uuid: random.uuid(), slug, name: writer.title() };
}

/** Adds what both kinds of exercise have, and gives the start of its entry in config.json. */
function addExercise(draft: Draft, folder: string, slug: string, model: 'exemplar' | 'example'): object {
  const { random, writer, files } = draft;
  const code = { solution: ['solution.py'], test: ['solution_test.py'], [model]: [`.meta/${model}.py`] };
  for (const name of Object.values(code).flat()) files[`${folder}/${name}`] = writer.code();
  addJson(draft, `${folder}/.meta/config.json`, { blurb: writer.blurb(), authors: AUTHORS, files: code });
  return { uuid: random.uuid(), slug, name: writer.title() };
}

function addConceptExercise(draft: Draft, concept: string, earlier: string[]): object {
  const { random, writer, files } = draft;
  const slug = `learn-${concept}`;
  const folder = `exercises/concept/${slug}`;
  const tasks = times(TASKS, (index) => `${index + 1}. ${writer.title()}`);
  const heading = `# Introduction\n\n## ${writer.title()}\n\n`;
  const introduction = files[`concepts/${concept}/introduction.md`];
  if (introduction === undefined) throw new Error(`The concept ${concept} must be added before its exercise.`);
  const expansion = introduction.replace(/^# .*\n\n/, '').replace(/^##/gm, '###');
  files[`${folder}/.docs/introduction.md.tpl`] = `${heading}%{concept:${concept}}\n`;
  files[`${folder}/.docs/introduction.md`] = heading + expansion;
  files[`${folder}/.docs/instructions.md`] = ['# Instructions\n', ...tasks.map((task) => writer.section(task))].join(
    '\n',
  );
  files[`${folder}/.docs/hints.md`] = ['# Hints\n', ...tasks.map((task) => `## ${task}\n\n${writer.list()}\n`)].join(
    '\n',
  );
  const prerequisites = random.some(earlier, random.between(1, 3));
  return { ...addExercise(draft, folder, slug, 'exemplar'), concepts: [concept], prerequisites };
}

function addWriteUps(draft: Draft, folder: string, count: number, snippet: string): object[] {
  const { random, writer, files } = draft;
  return times(count, (index) => {
    const slug = `part-${index + 1}`;
    const title = writer.title();
    files[`${folder}/${slug}/content.md`] = writer.document(title, random.between(2, 4));
    files[`${folder}/${slug}/${snippet}`] = `${writer.blurb()}\n`;
    return { uuid: random.uuid(), slug, title, blurb: writer.blurb(), authors: AUTHORS };
  });
}

function addDigDeeper(draft: Draft, folder: string): void {
  draft.files[`${folder}/.approaches/introduction.md`] = draft.writer.document('Introduction', 4);
  addJson(draft, `${folder}/.approaches/config.json`, {
    introduction: { authors: AUTHORS },
    approaches: addWriteUps(draft, `${folder}/.approaches`, 4, 'snippet.txt'),
  });
  addJson(draft, `${folder}/.articles/config.json`, {
    articles: addWriteUps(draft, `${folder}/.articles`, 1, 'snippet.md'),
  });
}

function addPracticeExercise(draft: Draft, index: number, taught: string[]): object {
  const { random, writer, files } = draft;
  const slug = `practice-${index + 1}`;
  const folder = `exercises/practice/${slug}`;
  files[`${folder}/.docs/instructions.md`] = writer.document('Instructions', random.between(1, 3));
  if (index % 5 === 0) addDigDeeper(draft, folder);
  return {
    ...addExercise(draft, folder, slug, 'example'),
    practices: random.some(taught, 1),
    prerequisites: random.some(taught, 5),
    difficulty: random.between(1, 10),
  };
}

function addDocs(draft: Draft, count: number): void {
  const { random, writer, files } = draft;
  const docs = times(count, (index) => {
    const doc = {
      uuid: random.uuid(),
      slug: `guide-${index + 1}`,
      path: `docs/GUIDE-${index + 1}.md`,
      title: writer.title(),
    };
    files[doc.path] = writer.document(doc.title, 8);
    return { ...doc, blurb: writer.blurb() };
  });
  addJson(draft, 'docs/config.json', { docs });
  files['docs/ABOUT.md'] = writer.document('About', 3);
  files['exercises/shared/.docs/tests.md'] = writer.document('Tests', 1);
  files['exercises/shared/.docs/help.md'] = writer.document('Help', 1);
}

/** The files of a track `scale` times the size of Python's, the same on every call. */
export function syntheticTrack(scale: number): Files {
  // Heaps' law: a vocabulary grows with about the square root of the text.
  const random = new Random(SHAPE.vocabulary * Math.sqrt(scale));
  const concepts = times(SHAPE.concepts * scale, (index) => `concept-${index + 1}`);
  const taught = concepts.slice(0, SHAPE.conceptExercises * scale);
  const writer = new Writer(
    random,
    concepts.map((slug) => `/tracks/${SLUG}/concepts/${slug}`),
  );
  const draft: Draft = { random, writer, files: {} };
  addJson(draft, 'config.json', {
    language: 'Synthetic',
    slug: SLUG,
    active: true,
    version: 3,
    blurb: writer.blurb(),
    online_editor: { indent_style: 'space', indent_size: 4, highlightjs_language: 'python' },
    concepts: concepts.map((slug) => addConcept(draft, slug)),
    exercises: {
      concept: taught.map((concept, index) => addConceptExercise(draft, concept, taught.slice(0, index))),
      practice: times(SHAPE.practiceExercises * scale, (index) => addPracticeExercise(draft, index, taught)),
    },
  });
  addDocs(draft, SHAPE.docs * scale);
  return draft.files;
}

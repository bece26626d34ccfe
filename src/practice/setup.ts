import type { MessageGroup } from '../messages/keys.ts';

/** The editor's wording, which its page hands to its script. */
export type Messages = MessageGroup<'editor'>;

/** Texts by their paths in the exercise. */
export type Files = Record<string, string>;

export interface EditorFile {
  path: string;
  text: string;
  /** Only a solution can be changed. A support file is one that the others use, and has no tab. */
  role: 'solution' | 'test' | 'editor' | 'support';
}

/** Which tests run, and how. */
export interface TestPlan {
  /** The test files to run, in order. */
  files: string[];
  /** The outermost groups of tests are the tasks, in order. */
  taskPerGroup: boolean;
  /** The exercise declares that some tests are optional extras, which Exercism leaves out too. */
  hasOptionalTests: boolean;
}

/** Something that the page says about a language's limits. */
export interface Note {
  message: keyof Messages;
  file?: string;
}

export interface Indent {
  style: 'space' | 'tab';
  size: number;
}

export interface RuntimeFile {
  /** What the runner calls it. */
  name: string;
  href: string;
  /** In bytes, once unpacked. */
  size: number;
}

/** All that the editor's script needs to know, as the page hands it over. */
export interface EditorSetup {
  /** The exercise's name in the learner's progress: "TRACK/exercises/SLUG". */
  key: string;
  slug: string;
  files: EditorFile[];
  plan: TestPlan;
  indent: Indent;
  /** The titles of the tasks, by number. */
  tasks: Record<string, string>;
  sandbox: string;
  /** The script that runs in the sandbox, and the files that it is given. */
  runner: RuntimeFile;
  runtime: RuntimeFile[];
  next?: { title: string; href: string };
  approaches?: string;
  messages: Messages;
}

// What the read stage gives: plain data, with no way back to the disk.
import type { Place, TextFile } from '../diagnostics/diagnostic.ts';
import type { Obstacle, Workspace } from '../practice/workspace.ts';
import type { JsonFile } from './json.ts';
import type { FileLists } from './schemas.ts';
import type { Source } from './source.ts';

/** A file that is copied rather than shown. The digest is of its bytes when it was read. */
export interface FileReference {
  /** An absolute path. */
  readonly file: string;
  readonly digest: string;
}

/** A file of an exercise's download. */
export interface LearnerFile {
  /** From the exercise's folder. */
  readonly path: string;
  readonly executable: boolean;
  readonly content: FileReference;
}

/** A value from JSON, with its place for any complaint about it. */
export interface Placed {
  readonly value: string;
  readonly place: Place;
}

export interface Credits {
  readonly authors: readonly string[];
  readonly contributors: readonly string[];
}

interface Listed {
  readonly slug: string;
  readonly title: string;
  readonly blurb: string;
  /** Its entry in the JSON file that lists it. */
  readonly place: Place;
}

export interface Concept extends Listed, Credits {
  readonly folder: string;
  readonly about?: Source;
  readonly introduction?: Source;
  /** introduction.md as it stands, since a template includes even an unwritten one. */
  readonly introductionFile?: TextFile;
  readonly links: readonly { url: Placed; description: string }[];
  readonly draft: boolean;
}

/** An approach or an article. */
export interface Essay extends Listed, Credits {
  readonly kind: 'approach' | 'article';
  readonly folder: string;
  readonly content: Source;
  readonly snippet?: Source;
}

export interface DigDeeper extends Credits {
  readonly introduction?: Source;
  readonly essays: readonly Essay[];
}

export interface Template {
  readonly file: TextFile;
  /** Absent when the template cannot be expanded. */
  readonly expansion?: Source;
  readonly committed?: TextFile;
}

export type Status = 'active' | 'beta' | 'wip' | 'deprecated';

export interface Exercise extends Listed, Credits {
  readonly kind: 'concept' | 'practice';
  readonly folder: string;
  readonly status: Status;
  readonly draft: boolean;
  readonly teaches: readonly Placed[];
  readonly practises: readonly Placed[];
  readonly needs: readonly Placed[];
  readonly difficulty?: number;
  readonly source: string;
  readonly sourceUrl?: Placed;
  /** The main file and its append, where each is written. */
  readonly introduction: readonly Source[];
  readonly instructions: readonly Source[];
  readonly hints?: Source;
  readonly template?: Template;
  /** Paths in the exercise's folder: what the learner edits, is given besides, and must never see. */
  readonly files: Readonly<Record<'stubs' | 'tests' | 'given' | 'solutions', readonly string[]>>;
  /** Empty for a draft, unless drafts were asked for. */
  readonly learnerFiles: readonly LearnerFile[];
  /** The stubs that are short enough to show, each as a block of code. */
  readonly starters: readonly Source[];
  /** What its editor holds, or else why it can have none. It has neither in a language that no browser runs. */
  readonly workspace?: Workspace;
  readonly obstacle?: Obstacle;
  readonly digDeeper: DigDeeper;
}

export interface Doc extends Listed {
  readonly content: Source;
}

export interface Track {
  readonly slug: string;
  readonly title: string;
  readonly blurb: string;
  /** Such as "paradigm/functional". */
  readonly tags: readonly string[];
  /** The absolute path of its folder. */
  readonly root: string;
  readonly config: JsonFile;
  /** Every other JSON file that could be parsed, by the path that Exercism gives it. */
  readonly data: Readonly<Record<string, JsonFile>>;
  readonly keyFeatures: readonly { icon: string; title: string; content: string }[];
  readonly concepts: readonly Concept[];
  /** Drafts included, in the order of config.json. */
  readonly exercises: readonly Exercise[];
  readonly deprecated: readonly Pick<Exercise, 'slug' | 'kind'>[];
  /** Where a new exercise's files go, with placeholders for its slug. */
  readonly filePatterns: FileLists;
  readonly snippetExtension: string;
  readonly about?: Source;
  readonly snippet?: Source;
  readonly docs: readonly Doc[];
  readonly shared: Readonly<Partial<Record<'tests' | 'help' | 'debug' | 'representations', Source>>>;
  /** concepts/README.md, whose diagram stands in for concept exercises. */
  readonly conceptNotes?: TextFile;
  readonly licence?: TextFile;
}

/** A page of the content folder. */
export interface FreePage {
  /** Its URL below /docs/; empty for the folder's own index. */
  readonly slug: string;
  /** From the front matter, so it may be empty. */
  readonly title: string;
  readonly description: string;
  readonly order?: number;
  readonly draft: boolean;
  readonly content: Source;
}

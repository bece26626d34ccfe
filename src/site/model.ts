import type { TextFile } from '../diagnostics/diagnostic.ts';
import type { Syllabus } from '../graph/syllabus.ts';
import type { Project } from '../project/project.ts';
import type { Concept, Doc, Essay, Exercise, Guide, Track } from '../track/model.ts';
import type { Bytes } from '../track/reader.ts';
import type { Source } from '../track/source.ts';

/** A track as this site publishes it. */
export interface Course {
  track: Track;
  syllabus: Syllabus;
  concepts: Map<string, Concept>;
  exercises: Map<string, Exercise>;
}

export interface Snippet {
  essay: Essay;
  snippet?: Source;
}

interface OfExercise {
  course: Course;
  exercise: Exercise;
}

export type Subject =
  | { kind: 'tracks' | 'guides' | 'search' | 'not-found'; course?: undefined }
  | { kind: 'guide'; course?: undefined; guide: Guide }
  | { kind: 'track'; course: Course; snippet?: Source }
  | { kind: 'syllabus' | 'exercises' | 'docs' | 'help' | 'book'; course: Course }
  | { kind: 'concept' | 'introduction'; course: Course; concept: Concept }
  | ({ kind: 'exercise'; files: Bytes[]; starters: Source[] } & OfExercise)
  | ({ kind: 'dig-deeper'; snippets: Snippet[] } & OfExercise)
  | ({ kind: 'essay'; essay: Essay } & OfExercise)
  | { kind: 'doc'; course: Course; doc: Doc };

export type Page = Subject & {
  path: string;
  title: string;
  description: string;
  draft: boolean;
  /** The texts that it shows, in order. */
  sources: Source[];
  /** The file that its edit link opens. */
  edit?: TextFile;
  parent?: Page;
};

type Narrowed<Each, Kind> = Each extends { kind: infer Own }
  ? Kind extends Own
    ? Each & { kind: Kind }
    : never
  : never;
export type PageOf<Kind extends Page['kind']> = Narrowed<Page, Kind>;

export interface Site {
  project: Project;
  title: string;
  courses: Map<string, Course>;
  /** By path, in reading order. */
  pages: Map<string, Page>;
  /** The page that a link to a file or folder leads to, by its absolute path. */
  pageOfFile: Map<string, Page>;
}

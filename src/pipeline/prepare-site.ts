import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { isLintRule } from '../diagnostics/rules.ts';
import type { Layout } from '../graph/layout.ts';
import { Folders } from '../project/folders.ts';
import { readLinkedFiles } from '../project/linked-files.ts';
import { localProjects } from '../project/local-projects.ts';
import type { ProjectOptions } from '../project/options.ts';
import { type Project, readProject } from '../project/read-project.ts';
import { planCourses } from '../site/courses.ts';
import { projectSources } from '../site/documents.ts';
import { linkSite } from '../site/link-site.ts';
import { linkedPaths } from '../site/links/file-paths.ts';
import { layoutInputOf } from '../site/map.ts';
import type { Course, Site } from '../site/model.ts';
import { LIMITS } from '../support/limits.ts';
import { uniqueBy } from '../support/maps.ts';
import { placeIn } from '../track/source.ts';
import type { JobRunner, TextToRender } from './job-runner.ts';
import { siteLanguages } from './site-languages.ts';
import { readThemeFiles } from './theme-files.ts';

export interface PreparedSite {
  site: Site;
  /** Of every stage so far, at their default levels. */
  diagnostics: Diagnostic[];
  /** The folders that were read, which remember what was read from them. */
  folders: Folders;
}

export interface Preparation {
  /** `check` needs no colours and no maps, and a live preview has files of its own. */
  purpose: 'build' | 'check' | 'live';
  /** Folders that know some of their files already. */
  folders?: Folders;
}

/** The project in one locale, with its tracks in reading order. */
interface Planned {
  project: Project;
  courses: Course[];
}

/** The layout of each course's map. Its boxes fit the names in them, so each locale has its own. */
function layOutMaps(courses: Course[], runner: JobRunner): Promise<Map<Course, Layout>> {
  const mapped = courses.filter(
    ({ syllabus }) => syllabus.lessons.length > 0 && syllabus.edges.length <= LIMITS.mapEdges,
  );
  return runner.layOut(
    mapped.map((course) => ({ id: course, input: layoutInputOf(course), file: course.track.config.file })),
  );
}

/** Each text once, however many pages and locales show it. A translation that repeats an English text counts as that. */
function distinctTexts(projects: Project[]): TextToRender[] {
  return uniqueBy(projects.flatMap(projectSources), ({ text }) => text).map((source) => ({
    text: source.text,
    file: source.original ? placeIn(source, 0).file : source.file,
    isTranslation: source.original !== undefined,
  }));
}

/** Reads the tracks, renders their texts and links them into a site. Every command and the library start here. */
export async function prepareSite(
  options: ProjectOptions,
  runner: JobRunner,
  { purpose, folders = new Folders() }: Preparation,
): Promise<PreparedSite> {
  try {
    const read = readProject(options, folders);
    const [project, ...translated] = localProjects(read.project, read.translations);
    const projects = [project, ...translated];
    const { courses, diagnostics: ofCourses } = planCourses(project);
    const others = translated.map((each): Planned => ({ project: each, courses: planCourses(each).courses }));
    const allCourses = [...courses, ...others.flatMap((other) => other.courses)];
    const languages = await siteLanguages(project);
    const isShown = purpose !== 'check';
    const [layouts, documents] = await Promise.all([
      layOutMaps(isShown ? allCourses : [], runner),
      runner.render(distinctTexts(projects), isShown, languages),
    ]);
    const linkedFiles = readLinkedFiles(folders.list(), linkedPaths(projects, documents));
    const theme = readThemeFiles(purpose === 'live', Object.keys(project.runtimes.installed));
    const link = (planned: Planned): ReturnType<typeof linkSite> =>
      linkSite({ ...planned, documents, layouts, linkedFiles, theme });
    const english = link({ project, courses });
    const local = others.map(link);
    // What is wrong in an English text is told once, of the English site.
    const ofTranslations = local.flatMap(({ diagnostics }) => diagnostics.filter(({ translates }) => translates));
    return {
      site: { ...english.site, translations: local.map(({ site }) => site) },
      diagnostics: [...read.diagnostics, ...ofCourses, ...english.diagnostics, ...ofTranslations],
      folders,
    };
  } finally {
    await runner.threads.stop();
  }
}

/** What a build reports: whatever kept the site from being what its authors wrote. */
export function buildDiagnostics({ site: { project }, diagnostics }: PreparedSite): Diagnostic[] {
  return new Diagnostics(diagnostics)
    .list(project.config.rules)
    .filter(({ rule }) => !isLintRule(rule) && !(project.drafts && rule === 'draft-link'));
}

import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import { isLintRule } from '../diagnostics/rules.ts';
import type { Layout } from '../graph/layout.ts';
import { Folders } from '../project/folders.ts';
import { readLinkedFiles } from '../project/linked-files.ts';
import type { ProjectOptions } from '../project/options.ts';
import { readProject } from '../project/read-project.ts';
import { planCourses } from '../site/courses.ts';
import { projectSources } from '../site/documents.ts';
import { linkSite } from '../site/link-site.ts';
import { linkedPaths } from '../site/links/file-paths.ts';
import { layoutInputOf } from '../site/map.ts';
import type { Course, Site } from '../site/model.ts';
import { LIMITS } from '../support/limits.ts';
import { uniqueBy } from '../support/maps.ts';
import type { JobRunner } from './job-runner.ts';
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

function layOutMaps(courses: Course[], runner: JobRunner): Promise<Map<string, Layout>> {
  const mapped = courses.filter(
    ({ syllabus }) => syllabus.lessons.length > 0 && syllabus.edges.length <= LIMITS.mapEdges,
  );
  return runner.layOut(mapped.map((course) => ({ input: layoutInputOf(course), file: course.track.config.file })));
}

/** Reads the tracks, renders their texts and links them into a site. Every command and the library start here. */
export async function prepareSite(
  options: ProjectOptions,
  runner: JobRunner,
  { purpose, folders = new Folders() }: Preparation,
): Promise<PreparedSite> {
  try {
    const { project, diagnostics: ofReading } = readProject(options, folders);
    const { courses, diagnostics: ofCourses } = planCourses(project);
    const texts = uniqueBy(projectSources(project), ({ text }) => text);
    const languages = await siteLanguages(project);
    const isShown = purpose !== 'check';
    const [layouts, documents] = await Promise.all([
      layOutMaps(isShown ? courses : [], runner),
      runner.render(texts, isShown, languages),
    ]);
    const linkedFiles = readLinkedFiles(folders.list(), linkedPaths(project, documents));
    const theme = readThemeFiles(purpose === 'live', Object.keys(project.runtimes.installed));
    const { site, diagnostics: ofLinking } = linkSite({ project, courses, documents, layouts, linkedFiles, theme });
    return { site, diagnostics: [...ofReading, ...ofCourses, ...ofLinking], folders };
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

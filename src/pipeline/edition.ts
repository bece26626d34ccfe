import { Diagnostics } from '../diagnostics/diagnostic.ts';
import type { Layout } from '../graph/layout.ts';
import type { RenderedDocument } from '../markdown/document.ts';
import type { ProjectOptions } from '../project/options.ts';
import { loadProject } from '../project/project.ts';
import { Composer } from '../site/composer.ts';
import { layoutInputOf } from '../site/map.ts';
import type { Course, Site } from '../site/model.ts';
import { entitleGuides, planSite } from '../site/plan.ts';
import { LIMITS } from '../support/limits.ts';
import type { JobRunner } from './job-runner.ts';
import type { Job } from './jobs.ts';

/** A site as its files stand at one moment, with all that reading and rendering them found. */
export interface Edition {
  site: Site;
  composer: Composer;
  layouts: Map<Course, Layout>;
  diagnostics: Diagnostics;
}

async function readAndRender(options: ProjectOptions, runner: JobRunner, draw: boolean): Promise<Edition> {
  const diagnostics = new Diagnostics();
  const { report } = diagnostics;
  const site = planSite(loadProject(options, report), options.drafts ?? false, report);
  const pages = [...site.pages.values()];

  const mapped = [...site.courses.values()].filter(
    ({ syllabus }) => draw && syllabus.lessons.length > 0 && syllabus.edges.length <= LIMITS.mapEdges,
  );
  const texts = [...new Set(pages.flatMap(({ sources }) => sources.map(({ text }) => text)))];
  const results = await runner.run([
    ...mapped.map((course): Job => ({ kind: 'layout', input: layoutInputOf(course) })),
    ...texts.map((text): Job => ({ kind: 'markdown', text, highlight: draw })),
  ]);
  const layouts = new Map(mapped.map((course, index) => [course, results[index] as Layout]));
  const documents = new Map(texts.map((text, index) => [text, results[mapped.length + index] as RenderedDocument]));

  entitleGuides(site, documents);
  const composer = new Composer(site, documents, report);
  for (const page of pages) if (page.kind !== 'book') composer.inspect(page);
  return { site, composer, layouts, diagnostics };
}

/** The one road from files to pages, for `build`, `dev` and `check`. Without `draw`, no colours or maps are made. */
export async function prepareEdition(options: ProjectOptions, runner: JobRunner, draw = true): Promise<Edition> {
  try {
    return await readAndRender(options, runner, draw);
  } finally {
    await runner.stopThreads();
  }
}

import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import type { Layout } from '../graph/layout.ts';
import type { LinkedFiles } from '../project/linked-files.ts';
import type { Project } from '../project/read-project.ts';
import type { Documents } from './documents.ts';
import { linkAssets, type ThemeFiles } from './files/assets.ts';
import { linkEditorAssets } from './files/editor-assets.ts';
import type { LinkContext } from './links/context.ts';
import { resolveAll } from './links/resolve.ts';
import type { Course, Site } from './model.ts';
import { planSite } from './plan.ts';

/** What the earlier stages give. */
export interface LinkInput {
  project: Project;
  courses: Course[];
  documents: Documents;
  layouts: ReadonlyMap<Course, Layout>;
  linkedFiles: LinkedFiles;
  theme: ThemeFiles;
}

/** The link stage. It plans the pages and resolves every link, after which `pageOf` gives any page's record. */
export function linkSite(input: LinkInput): { site: Site; diagnostics: Diagnostic[] } {
  const diagnostics = new Diagnostics();
  const plan = planSite(input.project, input.courses, input.documents, diagnostics.report);
  const context: LinkContext = { plan, files: input.linkedFiles, report: diagnostics.report, images: new Map() };
  const resolved = resolveAll(context);
  const { record, files } = linkAssets(plan, input.theme, context.images);
  const { editors, files: editorFiles } = linkEditorAssets(input.project, input.theme.editors);
  const shared = { site: record, footers: new Map(), sidebarItems: new Map() };
  return {
    site: {
      ...plan,
      layouts: input.layouts,
      resolved,
      translations: [],
      assets: [...files, ...editorFiles],
      editors,
      shared,
    },
    diagnostics: diagnostics.list(),
  };
}

import { messageGroup } from '../../messages/catalogue.ts';
import { translator } from '../../messages/translator.ts';
import type { EditorSetup } from '../../practice/setup.ts';
import type { EditorAssets } from '../files/editor-assets.ts';
import type { Route, RouteOf, Site } from '../model.ts';
import { childrenOf, neighboursOf } from '../navigation.ts';
import type { EditorContent, Heading, Link } from '../page.ts';
import { proseOn } from '../prose.ts';
import { progressKey, urlOf } from '../urls.ts';
import { linkTo } from './common.ts';
import { instructionsOn } from './instructions.ts';

const TASK_HEADING = /^(?:(?:task|step) +)?(\d{1,3})[.:)]? +(.+)/i;

function childOf(site: Site, exercise: Route, kind: Route['kind']): Route | undefined {
  return childrenOf(site, exercise).find((child) => child.kind === kind);
}

/** The link from an exercise to its editor, if it has one. */
export function editorLink(site: Site, exercise: Route): Link | undefined {
  const editor = childOf(site, exercise, 'editor');
  return editor && linkTo(site, { title: translator(site.project)('editor.open'), path: editor.path });
}

export function editorAssetsOf(site: Site, { workspace }: RouteOf<'editor'>): EditorAssets {
  const assets = site.editors.get(workspace.language);
  if (!assets) throw new Error(`The site has no editor for ${workspace.language}.`);
  return assets;
}

function taskTitles(headings: Heading[]): EditorSetup['tasks'] {
  const titles: EditorSetup['tasks'] = {};
  for (const { text } of headings) {
    const [, number, title] = TASK_HEADING.exec(text) ?? [];
    if (number && title) titles[Number(number)] ??= title;
  }
  return titles;
}

/** A learner who has solved one exercise in the page goes straight to the next one's editor. */
function nextAfter(site: Site, exercise: Route): EditorSetup['next'] {
  const { next } = neighboursOf(site, exercise);
  return next && { title: next.title, href: urlOf(site.project, (childOf(site, next, 'editor') ?? next).path) };
}

export function editorContent(site: Site, route: RouteOf<'editor'>): EditorContent {
  const { exercise, parent, workspace } = route;
  const { sandbox, runner, runtime } = editorAssetsOf(site, route);
  const hasInstructions = exercise.instructions.length > 0 || exercise.hints !== undefined;
  const instructions = hasInstructions ? instructionsOn(site, route, exercise, 1) : undefined;
  const digDeeper = childOf(site, parent, 'dig-deeper');
  return {
    kind: 'editor',
    introduction: exercise.introduction.map((source) => proseOn(site, route, source, 1)),
    instructions,
    notes: workspace.notes,
    setup: {
      key: progressKey(parent.path) ?? '',
      slug: exercise.slug,
      files: workspace.files,
      plan: workspace.plan,
      indent: workspace.indent,
      tasks: taskTitles(instructions?.headings ?? []),
      sandbox,
      runner,
      runtime,
      next: nextAfter(site, parent),
      approaches: digDeeper && urlOf(site.project, digDeeper.path),
      messages: messageGroup(site.project.locale, 'editor'),
    },
  };
}

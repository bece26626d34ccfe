import type { HeadingPart, RenderedDocument } from '../markdown/document.ts';
import type { Project } from '../project/read-project.ts';
import type { Source } from '../track/source.ts';
import { sourcesOf } from '../track/sources.ts';

/** What the render stage gives: one document for each distinct text. */
export type Documents = ReadonlyMap<string, RenderedDocument>;

/** Every text that a page of the project shows. */
export function projectSources({ tracks, freePages, drafts }: Project): Source[] {
  return [...tracks.flatMap((track) => sourcesOf(track, drafts)), ...freePages.map(({ content }) => content)];
}

export function documentOf(documents: Documents, source: Source): RenderedDocument {
  const document = documents.get(source.text);
  if (!document) throw new Error(`${source.file.path} was not rendered.`);
  return document;
}

export function headingsOf({ parts }: RenderedDocument): HeadingPart[] {
  return parts.filter((part) => typeof part !== 'string' && part.kind === 'heading');
}

export function topLevelHeadings(document: RenderedDocument): HeadingPart[] {
  return headingsOf(document).filter(({ topLevel }) => topLevel);
}

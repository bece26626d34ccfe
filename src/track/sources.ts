import type { Concept, Exercise, Track } from './model.ts';
import type { Source } from './source.ts';

function ofConcept({ about, introduction }: Concept): (Source | undefined)[] {
  return [about, introduction];
}

function ofExercise({ introduction, instructions, hints, starters, digDeeper }: Exercise): (Source | undefined)[] {
  const essays = digDeeper.essays.flatMap(({ content, snippet }) => [content, snippet]);
  return [...introduction, ...instructions, hints, ...starters, digDeeper.introduction, ...essays];
}

/** Every text of a track that a page shows. */
export function sourcesOf(track: Track, drafts: boolean): Source[] {
  const isShown = ({ draft }: { draft: boolean }): boolean => drafts || !draft;
  const sources = [
    track.about,
    track.snippet,
    ...track.concepts.filter(isShown).flatMap(ofConcept),
    ...track.exercises.filter(isShown).flatMap(ofExercise),
    ...track.docs.map(({ content }) => content),
    ...Object.values(track.shared),
  ];
  return sources.filter((source) => source !== undefined);
}

// A translated track is the same track with other texts, so every later stage treats it as it does the English one.
import type { Concept, Doc, Exercise, Track } from '../track/model.ts';
import { type Source, sourceOf } from '../track/source.ts';

/** Each gives back the English where it has no translation. */
export interface Dictionary {
  text(english: Source): Source;
  name(key: string, english: string): string;
}

function translateConcept(concept: Concept, dictionary: Dictionary): Concept {
  const { slug, about, introduction } = concept;
  return {
    ...concept,
    title: dictionary.name(`concept:${slug}:name`, concept.title),
    blurb: dictionary.name(`concept:${slug}:blurb`, concept.blurb),
    about: about && dictionary.text(about),
    introduction: introduction && dictionary.text(introduction),
  };
}

/** No template is translated, but the introduction that was made from it is. That will do while the two agree. */
function translateIntroduction(source: Source, { template }: Exercise, dictionary: Dictionary): Source {
  if (source !== template?.expansion || source.text !== template.committed?.text) return dictionary.text(source);
  const translated = dictionary.text(sourceOf(template.committed));
  return translated.original ? { ...translated, original: source } : source;
}

function translateExercise(exercise: Exercise, dictionary: Dictionary): Exercise {
  const { slug, introduction, instructions, hints } = exercise;
  return {
    ...exercise,
    title: dictionary.name(`exercise:${slug}:name`, exercise.title),
    blurb: dictionary.name(`exercise:${slug}:blurb`, exercise.blurb),
    source: dictionary.name(`exercise:${slug}:source`, exercise.source),
    introduction: introduction.map((source) => translateIntroduction(source, exercise, dictionary)),
    instructions: instructions.map((source) => dictionary.text(source)),
    hints: hints && dictionary.text(hints),
  };
}

function translateDoc(doc: Doc, dictionary: Dictionary): Doc {
  return {
    ...doc,
    title: dictionary.name(`doc:${doc.slug}:title`, doc.title),
    blurb: dictionary.name(`doc:${doc.slug}:blurb`, doc.blurb),
    content: dictionary.text(doc.content),
  };
}

/** A feature is known by its icon, and the second with the same icon by `ICON~2`. */
function translateKeyFeatures(features: Track['keyFeatures'], dictionary: Dictionary): Track['keyFeatures'] {
  return features.map(({ icon, title, content }, index) => {
    const earlier = features.slice(0, index).filter((other) => other.icon === icon).length;
    const key = `key_feature:${icon}${earlier > 0 ? `~${earlier + 1}` : ''}`;
    return { icon, title: dictionary.name(`${key}:title`, title), content: dictionary.name(`${key}:content`, content) };
  });
}

/** Drafts stay as they are unless they are shown. Exercism translates no approach, article or link. */
export function translateTrack(track: Track, dictionary: Dictionary, drafts: boolean): Track {
  const isShown = ({ draft }: { draft: boolean }): boolean => drafts || !draft;
  const shared = Object.entries(track.shared).map(([name, source]) => [name, source && dictionary.text(source)]);
  return {
    ...track,
    blurb: dictionary.name('track:blurb', track.blurb),
    keyFeatures: translateKeyFeatures(track.keyFeatures, dictionary),
    concepts: track.concepts.map((each) => (isShown(each) ? translateConcept(each, dictionary) : each)),
    exercises: track.exercises.map((each) => (isShown(each) ? translateExercise(each, dictionary) : each)),
    about: track.about && dictionary.text(track.about),
    docs: track.docs.map((doc) => translateDoc(doc, dictionary)),
    shared: Object.fromEntries(shared) as Track['shared'],
  };
}

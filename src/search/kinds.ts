/** The kinds of result, with their names in the interface. This file runs in the browser too. */
export const KINDS = {
  concept: 'Concept',
  exercise: 'Exercise',
  approach: 'Approach',
  article: 'Article',
  doc: 'Docs',
  guide: 'Guide',
};

export type Kind = keyof typeof KINDS;

/** Beside Pagefind's own files: the words of all titles and headings, commonest first, for mending typos. */
export const VOCABULARY_FILE = 'vocabulary.json';
/** Also beside them: the folders of the index's further parts, which only a large site has. */
export const PARTS_FILE = 'parts.json';

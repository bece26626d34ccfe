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

/** The kinds of result, with the messages that name them. This file runs in the browser too. */
export const KINDS = {
  concept: 'kind.concept',
  exercise: 'kind.exercise',
  approach: 'kind.approach',
  article: 'kind.article',
  doc: 'kind.doc',
  guide: 'kind.guide',
} as const;

export type Kind = keyof typeof KINDS;

export const NEW_KINDS = ['concept', 'concept-exercise', 'practice-exercise', 'approach', 'article'] as const;

export type NewKind = (typeof NEW_KINDS)[number];

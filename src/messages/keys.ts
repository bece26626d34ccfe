import type english from './catalogues/en.json';

export type MessageKey = keyof typeof english;

/** The messages whose keys start with `Group` and a dot, by the rest of their keys. */
export type MessageGroup<Group extends string> = {
  [Key in MessageKey as Key extends `${Group}.${infer Name}` ? Name : never]: string;
};

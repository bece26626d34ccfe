/** Version 1 of a learner's progress, as stored and as exported. Keys that a later version adds are carried along. */
export interface Progress {
  version: 1;
  /** Each is "TRACK/concepts/SLUG" or "TRACK/exercises/SLUG". */
  done: string[];
}

export function parseProgress(text: string): Progress | 'newer' | 'unreadable' {
  try {
    const data = JSON.parse(text) as { version: unknown; done: unknown };
    if (typeof data.version === 'number' && data.version > 1) return 'newer';
    const isSound = data.version === 1 && Array.isArray(data.done) && data.done.every((key) => typeof key === 'string');
    return isSound ? (data as Progress) : 'unreadable';
  } catch {
    return 'unreadable';
  }
}

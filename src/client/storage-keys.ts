export const THEME_KEY = 'trackbook:theme';
export const PROGRESS_KEY = 'trackbook:progress';
/** Followed by "TRACK/exercises/SLUG". */
export const CODE_KEY_PREFIX = 'trackbook:code:';

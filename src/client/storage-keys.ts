export const THEME_KEY = 'trackbook:theme';
export const PROGRESS_KEY = 'trackbook:progress';

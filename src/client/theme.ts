// Runs before the first paint, so that a chosen theme never flashes.
import { THEME_KEY } from './storage-keys.ts';

const { dataset } = document.documentElement;
dataset.script = '';
try {
  const theme = localStorage.getItem(THEME_KEY);
  if (theme === 'light' || theme === 'dark') dataset.theme = theme;
} catch {
  // With storage blocked, the system's theme stands.
}

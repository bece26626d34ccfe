import { define, find } from '../dom.ts';
import { THEME_KEY } from '../storage-keys.ts';

define('tb-theme', (element, signal) => {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const button = find(element, 'button');
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const show = (): void => button.setAttribute('aria-pressed', String(isDark()));

  button.onclick = () => {
    const toDark = !isDark();
    dataset.theme = toDark ? 'dark' : 'light';
    show();
    try {
      // Switching back to the system's theme goes back to following it.
      if (toDark === system.matches) localStorage.removeItem(THEME_KEY);
      else localStorage.setItem(THEME_KEY, dataset.theme);
    } catch {
      // The choice then lasts for this page.
    }
  };
  system.addEventListener('change', show, { signal });
  show();
});

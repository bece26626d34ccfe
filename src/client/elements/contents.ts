import { define, find } from '../dom.ts';

/** A heading this near the top of the window is the one being read. */
const READING_LINE = 130;

define('tb-contents', (element, signal) => {
  const links = [...element.querySelectorAll('a')];
  const beside = matchMedia('(min-width: 76rem)');
  const unfold = (): void => {
    find(element, 'details').open = beside.matches;
  };

  const follow = (): void => {
    const tops = links.map(
      ({ hash }) => document.getElementById(decodeURIComponent(hash.slice(1)))?.getBoundingClientRect().top ?? Infinity,
    );
    const isAtEnd = scrollY > 0 && innerHeight + scrollY >= document.documentElement.scrollHeight - 2;
    const chosen = links.findIndex(({ hash }, index) => isAtEnd && hash === location.hash && (tops[index] ?? 0) > 0);
    const lastPassed = tops.findLastIndex((top) => top < (isAtEnd ? innerHeight : READING_LINE));
    const current = chosen >= 0 ? chosen : Math.max(0, lastPassed);
    for (const [index, link] of links.entries()) {
      if (index === current) link.setAttribute('aria-current', 'true');
      else link.removeAttribute('aria-current');
    }
  };
  beside.addEventListener('change', unfold, { signal });
  addEventListener('scroll', follow, { passive: true, signal });
  unfold();
  follow();
});

import { find, onEachPage } from '../dom.ts';

onEachPage(() => {
  const sidebar = find(document, '#tb-menu');
  const showCurrent = (): void => {
    const current = [...sidebar.querySelectorAll<HTMLElement>('[aria-current]')].at(-1);
    if (current && current.offsetTop > sidebar.clientHeight * 0.7)
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
  };
  sidebar.addEventListener('toggle', showCurrent);
  showCurrent();
});

import { define, find } from '../dom.ts';

define('tb-print', (element, signal) => {
  find(element, 'button').onclick = () => print();
  // Paper cannot unfold anything, or scroll to a lazy image.
  let folded: HTMLDetailsElement[] = [];
  const unfold = (): void => {
    folded = [...document.querySelectorAll<HTMLDetailsElement>('main details:not([open])')];
    for (const details of folded) details.open = true;
    for (const image of document.images) image.loading = 'eager';
  };
  addEventListener('beforeprint', unfold, { signal });
  addEventListener('afterprint', () => folded.forEach((details) => (details.open = false)), { signal });
});

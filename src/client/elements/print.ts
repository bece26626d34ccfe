import { define, find } from '../dom.ts';

// Paper cannot unfold anything, or scroll to a lazy image.
const unfolded = new Set<HTMLDetailsElement>();

addEventListener('beforeprint', () => {
  for (const details of document.querySelectorAll<HTMLDetailsElement>('main details:not([open])')) {
    details.open = true;
    unfolded.add(details);
  }
  for (const image of document.images) image.loading = 'eager';
});

addEventListener('afterprint', () => {
  for (const details of unfolded) details.open = false;
  unfolded.clear();
});

define('tb-print', (element) => {
  find(element, 'button').onclick = () => print();
});

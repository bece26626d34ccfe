import { announce, dataOf, define, find, onEachPage } from '../dom.ts';
import { t } from '../messages.ts';
import type * as Transfer from '../transfer.ts';
import { followProgress, markDone, readProgress } from './store.ts';

onEachPage(
  followProgress((done) => {
    for (const link of document.querySelectorAll<HTMLElement>('[data-item]')) {
      if (link.toggleAttribute('data-done', done.has(dataOf(link, 'item'))))
        link.setAttribute('aria-description', t('progress.done'));
      else link.removeAttribute('aria-description');
    }
  }),
);

define('tb-done', (element, signal) => {
  const key = dataOf(element, 'key');
  const button = find(element, 'button');
  followProgress((done) => button.setAttribute('aria-pressed', String(done.has(key))), signal);
  button.onclick = () => {
    const trouble = markDone([key], button.getAttribute('aria-pressed') !== 'true');
    if (trouble) announce(trouble);
  };
});

define('tb-continue', (element, signal) => {
  const steps = JSON.parse(dataOf(element, 'steps')) as [key: string, title: string, href: string][];
  const link = find(element, 'a');
  followProgress((done) => {
    const count = steps.filter(([key]) => done.has(key)).length;
    const furthest = steps.findLastIndex(([key]) => done.has(key));
    // A learner who reads on without solving is not sent back to the exercises.
    const next =
      steps.find(([key], index) => !done.has(key) && (index > furthest || key.includes('/concepts/'))) ??
      steps.find(([key]) => !done.has(key));
    link.hidden = !next;
    if (next)
      Object.assign(link, {
        href: next[2],
        textContent: t(count > 0 ? 'progress.continue' : 'progress.start', { title: next[1] }),
      });
    find(element, 'span').textContent = count > 0 ? t('progress.tally', { done: count, total: steps.length }) : '';
  }, signal);
});

define('tb-transfer', (element) => {
  const input = find(element, 'input');
  const load = (): Promise<typeof Transfer> => import(dataOf(element, 'module'));
  const onFailure = (): void => announce(t('transfer.failed'));
  find(element, '[data-export]').onclick = () =>
    load()
      .then(({ exportProgress }) => exportProgress(readProgress()))
      .catch(onFailure);
  find(element, '[data-import]').onclick = () => input.click();
  input.onchange = async () => {
    const file = input.files?.[0];
    if (!file) return;
    await load()
      .then(({ importProgress }) => importProgress(file, markDone))
      .then(announce, onFailure);
    input.value = '';
  };
});

import { dataOf, define, fillFromUrl, find, keepInUrl } from '../dom.ts';
import { t } from '../messages.ts';
import { followProgress } from '../progress/store.ts';

define('tb-tracks', (element, signal) => {
  const form = find(element, 'form');
  const list = find(element, 'ul');
  const cards = [...list.querySelectorAll('li')];

  const apply = (): void => {
    const name = find(form, 'input').value.trim().toLowerCase();
    const tags = Array.from(form.querySelectorAll<HTMLInputElement>(':checked'), ({ value }) => value);
    for (const card of cards) {
      // The slug lets "csharp" find C#.
      const names = [find(card, 'a').textContent.toLowerCase(), dataOf(card, 'track')];
      const own = dataOf(card, 'tags').split(' ');
      const hasTags = tags.every((tag) => own.includes(tag));
      card.hidden = !hasTags || !names.some((each) => each.includes(name));
    }
    const shown = cards.filter((card) => !card.hidden).length;
    const isFiltered = name !== '' || tags.length > 0;
    const count = t(isFiltered ? 'tracks.filtered' : 'tracks.count', { shown, count: cards.length });
    find(form, '[role=status]').textContent = shown === 0 ? t('tracks.none') : count;
    find(form, 'button').hidden = !isFiltered;
  };
  const change = (): void => {
    keepInUrl(form);
    apply();
  };
  form.oninput = change;
  form.onsubmit = (event) => event.preventDefault();
  form.onreset = () => {
    find(form, 'input').focus();
    setTimeout(change);
  };
  fillFromUrl(form);
  form.querySelector('details:has(:checked)')?.setAttribute('open', '');
  apply();

  followProgress((done) => {
    const byTrack = Map.groupBy(done, (key) => key.split('/')[0]);
    const doneIn = (card: HTMLElement): number => byTrack.get(card.dataset.track)?.length ?? 0;
    for (const card of cards) {
      card.classList.toggle('begun', doneIn(card) > 0);
      Object.assign(find(card, '.badge'), {
        hidden: doneIn(card) === 0,
        textContent: t('tracks.done', { count: doneIn(card) }),
      });
    }
    // The cards are moved, so that the keyboard and a screen reader meet them in the order shown.
    const ordered = cards.toSorted((a, b) => Number(doneIn(b) > 0) - Number(doneIn(a) > 0));
    if (ordered.some((card, index) => card !== list.children[index])) list.append(...ordered);
  }, signal);
});

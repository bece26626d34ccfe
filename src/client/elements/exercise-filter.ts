import { define, fillFromUrl, find, keepInUrl } from '../dom.ts';
import { t } from '../messages.ts';

define('tb-filter', (element) => {
  const form = find(element, 'form');
  const cards = [...element.querySelectorAll<HTMLElement>('li')];

  const apply = (): void => {
    const { kind, difficulty, concept } = Object.fromEntries(new FormData(form)) as Record<string, string | undefined>;
    for (const card of cards) {
      const { dataset } = card;
      const hasConcept = !concept || dataset.concepts?.split(' ').includes(encodeURIComponent(concept));
      card.hidden = !(
        hasConcept &&
        (!kind || dataset.kind === kind) &&
        (!difficulty || dataset.difficulty === difficulty)
      );
    }
    const shown = cards.filter((card) => !card.hidden).length;
    const isFiltered = Boolean(kind || difficulty || concept);
    const count = t(isFiltered ? 'exercises.filtered' : 'exercises.count', { shown, count: cards.length });
    find(form, '[role=status]').textContent = isFiltered && shown === 0 ? t('exercises.none') : count;
    find(form, 'button').hidden = !isFiltered;
  };
  const change = (): void => {
    keepInUrl(form);
    apply();
  };
  form.onchange = change;
  form.onreset = () => {
    find(form, 'select').focus();
    setTimeout(change);
  };
  fillFromUrl(form);
  apply();
});

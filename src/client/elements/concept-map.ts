import { create, define, find } from '../dom.ts';
import { t } from '../messages.ts';

type Link = HTMLElement;
type Edge = HTMLElement | SVGElement;
type End = 'from' | 'to';

function conceptAt({ dataset }: Edge, end: End): string | undefined {
  return end === 'from' ? (dataset.from ?? dataset.lineFrom) : (dataset.to ?? dataset.lineTo);
}

const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

/** The nearest link in an arrow's direction, with a step to the side counting for more. */
function nextLink(from: Link, [x, y]: [number, number], links: Link[]): Link | undefined {
  const start = from.getBoundingClientRect();
  const costs = links.map((link) => {
    const box = link.getBoundingClientRect();
    const dx = box.x - start.x;
    const dy = box.y - start.y;
    const ahead = dx * x + dy * y;
    return ahead > 10 ? ahead + Math.abs(dx * y) * 0.6 + Math.abs(dy * x) * 4 : Infinity;
  });
  const least = Math.min(...costs);
  return least < Infinity ? links[costs.indexOf(least)] : undefined;
}

define('tb-map', (map) => {
  const links = [...map.querySelectorAll<Link>('[data-concept]')];
  // Each edge is drawn twice: as an arrow for a wide screen, and as a line for a narrow one.
  const edges = [...map.querySelectorAll<Edge>('[data-from], [data-line-from]')];
  const lessons = new Map(links.map((link) => [link.dataset.concept, link.closest('.lesson') ?? link]));
  const about = find(map, '.about');
  const help = [...about.childNodes];

  /** Lights everything that can be reached one way, and returns how many concepts that is. */
  const light = (start: Element, near: End, far: End, role: string): number => {
    const reached = new Set([start]);
    for (const lesson of reached) {
      for (const edge of edges.filter((each) => lessons.get(conceptAt(each, near)) === lesson)) {
        const next = lessons.get(conceptAt(edge, far));
        if (next) reached.add(next);
        edge.classList.add(role);
        // Drawn last, so that a dim edge on the same line does not cover it.
        edge.parentNode?.append(edge);
      }
    }
    reached.delete(start);
    for (const lesson of reached) lesson.classList.add(role);
    return [...reached].flatMap((lesson) => [...lesson.querySelectorAll('a')]).length;
  };

  let shown: Link | undefined;
  const show = (target: EventTarget | null): void => {
    const link = links.find((candidate) => target instanceof Node && candidate.contains(target));
    if (link === shown) return;
    shown = link;
    for (const part of [...lessons.values(), ...edges]) part.classList.remove('needs', 'unlocks', 'chosen');
    map.classList.toggle('lit', link !== undefined);
    const lesson = link && lessons.get(link.dataset.concept);
    if (!link || !lesson) return about.replaceChildren(...help);
    lesson.classList.add('chosen');
    const counts = [
      create('b', { className: 'needs' }, t('map.needsCount', { number: light(lesson, 'to', 'from', 'needs') })),
      ' ',
      create('b', { className: 'unlocks' }, t('map.unlocksCount', { number: light(lesson, 'from', 'to', 'unlocks') })),
    ];
    about.replaceChildren(
      create('p', {}, create('strong', {}, link.textContent), ' ', ...counts),
      create('p', {}, link.dataset.blurb ?? ''),
    );
  };

  map.addEventListener('pointerover', ({ target, pointerType }) => {
    if (pointerType !== 'touch') show((target as Element).closest('a') ?? document.activeElement);
  });
  map.addEventListener('pointerleave', ({ pointerType }) => {
    if (pointerType !== 'touch') show(document.activeElement);
  });
  // A finger cannot point without tapping, and a tap on a name follows it. So a tap beside the name lights the lesson.
  map.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a')) return;
    const link = (target as Element).closest('.lesson')?.querySelector('a');
    show(link && link !== shown ? link : null);
  });
  map.addEventListener('focusin', ({ target }) => show(target));
  map.addEventListener('focusout', ({ relatedTarget }) => show(relatedTarget));
  map.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') show(null);
    const direction = event.altKey || event.metaKey ? undefined : ARROWS[event.key];
    const next = direction && nextLink(event.target as Link, direction, links);
    if (!next) return;
    event.preventDefault();
    next.focus();
  });

  const canvas = map.querySelector('.canvas');
  if (canvas) canvas.scrollLeft = (canvas.scrollWidth - canvas.clientWidth) / 2;
});

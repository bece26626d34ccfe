import { create } from '../dom.ts';

/** Each topic has one notice at most. */
type Topic = 'storage' | 'link' | 'change' | 'files';

export type Action = [label: string, act: () => void];

interface Notice {
  text: string;
  isWarning?: boolean;
  actions?: Action[];
}

/** Messages that stay on the page, in a region that screen readers follow. */
export class Notices {
  readonly #root: HTMLElement;
  readonly #fallback: HTMLElement;
  readonly #shown = new Map<Topic, { text: string; element: HTMLElement }>();

  /** `fallback` takes the focus when a notice that has it goes. */
  constructor(root: HTMLElement, fallback: HTMLElement) {
    this.#root = root;
    this.#fallback = fallback;
  }

  show(topic: Topic, { text, isWarning = false, actions = [] }: Notice): void {
    // A screen reader would say it again at every key.
    if (this.#shown.get(topic)?.text === text) return;
    const buttons = actions.map(([label, act]) => create('button', { type: 'button', onclick: act }, label));
    const element = create('div', { className: isWarning ? 'notice warning' : 'notice' }, create('p', {}, text));
    element.append(...buttons);
    this.#root.append(element);
    this.#remove(topic, buttons.at(-1) ?? this.#fallback);
    this.#shown.set(topic, { text, element });
  }

  clear(topic: Topic): void {
    this.#remove(topic, this.#fallback);
  }

  #remove(topic: Topic, nextFocus: HTMLElement): void {
    const element = this.#shown.get(topic)?.element;
    if (element?.contains(document.activeElement)) nextFocus.focus();
    element?.remove();
    this.#shown.delete(topic);
  }
}

/** Sent on the document when a live preview has replaced the page. */
export const PAGE_REPLACED = 'trackbook:replaced';

/** Children that are strings become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The element that the theme always puts there. */
export function find<Tag extends keyof HTMLElementTagNameMap>(parent: ParentNode, tag: Tag): HTMLElementTagNameMap[Tag];
export function find(parent: ParentNode, selector: string): HTMLElement;
export function find(parent: ParentNode, selector: string): HTMLElement {
  const element = parent.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

/** The `data-` attribute that the theme always gives this element. */
export function dataOf(element: HTMLElement | SVGElement, name: string): string {
  const value = element.dataset[name];
  if (value === undefined) throw new Error(`<${element.localName}> has no data named ${name}.`);
  return value;
}

/** Defines a custom element by what it does while in the page. `signal` ends its listeners when it leaves. */
export function define(name: string, connect: (element: HTMLElement, signal: AbortSignal) => void): void {
  customElements.define(
    name,
    class extends HTMLElement {
      #connection?: AbortController;

      connectedCallback(): void {
        this.#connection = new AbortController();
        connect(this, this.#connection.signal);
      }

      disconnectedCallback(): void {
        this.#connection?.abort();
      }
    },
  );
}

export function onEachPage(run: () => void): void {
  run();
  document.addEventListener(PAGE_REPLACED, run);
}

let toastTimer: ReturnType<typeof setTimeout>;

/** Shows a message for a while, and says it to screen readers. */
export function announce(message: string): void {
  const toast = find(document, '#tb-status');
  toast.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (toast.textContent = ''), 1500 + 70 * message.length);
}

/** Puts a form's values in the address, so that what it shows can be linked to. */
export function keepInUrl(form: HTMLFormElement): void {
  const url = new URL(location.href);
  const data = new FormData(form);
  for (const { name } of form.querySelectorAll<HTMLInputElement>('[name]')) {
    const [first, ...others] = data.getAll(name).filter((value) => typeof value === 'string');
    if (first) url.searchParams.set(name, first);
    else url.searchParams.delete(name);
    for (const value of others) url.searchParams.append(name, value);
  }
  history.replaceState(history.state, '', url);
}

export function fillFromUrl(form: HTMLFormElement): void {
  const wanted = new URLSearchParams(location.search);
  for (const field of form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')) {
    if (field instanceof HTMLInputElement && field.type === 'checkbox')
      field.checked = wanted.has(field.name, field.value);
    else field.value = wanted.get(field.name) ?? field.value;
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.value = '';
  }
}

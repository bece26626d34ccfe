import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { EditorFile, EditorSetup, Files } from '../../practice/setup.ts';
import { create } from '../dom.ts';
import { createCodeState } from './code-view.ts';

/** Gives CodeMirror's support for the language of a file. */
export type SyntaxOf = (path: string) => Extension;

/** Bubbles up from the tabs whenever the solution in them changes. */
export const CODE_CHANGED = 'trackbook:code';

interface Tab {
  file: EditorFile;
  button: HTMLButtonElement;
  panel: HTMLElement;
  view: EditorView;
}

/** A tab and an editor for each file that the learner may see. */
export class FileTabs {
  readonly #setup: EditorSetup;
  readonly #syntaxOf: SyntaxOf;
  readonly #root: HTMLElement;
  readonly #list = create('div', { role: 'tablist' });
  readonly #tabs: Tab[] = [];

  constructor(root: HTMLElement, setup: EditorSetup, syntaxOf: SyntaxOf, life: AbortSignal) {
    this.#setup = setup;
    this.#syntaxOf = syntaxOf;
    this.#root = root;
    this.#list.ariaLabel = setup.messages.files;
    this.#list.onkeydown = (event) => this.#move(event);
    root.replaceChildren(this.#list);
    for (const file of setup.files) if (file.role !== 'support') this.add(file);
    life.addEventListener('abort', () => this.#tabs.forEach(({ view }) => view.destroy()));
  }

  /** The editor in sight. */
  get view(): EditorView | undefined {
    return this.#tabs.find(({ panel }) => !panel.hidden)?.view;
  }

  /** The text now in each solution file's editor. */
  get solution(): Files {
    return Object.fromEntries(this.#solutionTabs().map(({ file, view }) => [file.path, view.state.doc.toString()]));
  }

  /** Adds a read-only tab, unless this very file has one. */
  add(file: EditorFile): void {
    const { path, text, role } = file;
    if (this.#tabs.some((tab) => tab.file.path === path && tab.file.text === text)) return;
    const id = `tb-file-${this.#tabs.length}`;
    const button = create('button', { type: 'button', role: 'tab', id: `${id}-tab` }, create('bdi', {}, path));
    if (role !== 'solution') button.append(' ', create('small', {}, this.#setup.messages.readOnly));
    button.setAttribute('aria-controls', id);
    // Code reads from left to right in every language.
    const panel = create('div', { id, role: 'tabpanel', dir: 'ltr' });
    panel.setAttribute('aria-labelledby', button.id);
    panel.setAttribute(role === 'solution' ? 'data-editor' : 'data-file', path);
    this.#list.append(button);
    this.#root.append(panel);

    const state = createCodeState({ path, text, syntax: this.#syntaxOf(path) }, this.#setup);
    const tab = { file, button, panel, view: new EditorView({ state, parent: panel }) };
    button.onclick = () => this.#select(tab);
    this.#tabs.push(tab);
    this.#select(this.#tabs.find((each) => !each.panel.hidden) ?? tab);
  }

  /** A file that `files` lacks shows its stub. Without `onChange` the code is read-only. */
  showSolution(files: Files, onChange?: () => void): void {
    const tell = (): boolean => this.#root.dispatchEvent(new Event(CODE_CHANGED, { bubbles: true }));
    const onEdit =
      onChange &&
      ((): void => {
        onChange();
        tell();
      });
    tell();
    for (const { file, view } of this.#solutionTabs()) {
      const { path } = file;
      const text = files[path] ?? file.text;
      view.setState(createCodeState({ path, text, syntax: this.#syntaxOf(path), onEdit }, this.#setup));
    }
  }

  #solutionTabs(): Tab[] {
    return this.#tabs.filter(({ file }) => file.role === 'solution');
  }

  #select(chosen: Tab): void {
    for (const tab of this.#tabs) {
      tab.panel.hidden = tab !== chosen;
      tab.button.ariaSelected = String(tab === chosen);
      tab.button.tabIndex = tab === chosen ? 0 : -1;
    }
  }

  #move(event: KeyboardEvent): void {
    const index = this.#tabs.findIndex(({ button }) => button === event.target);
    const step = getComputedStyle(this.#list).direction === 'rtl' ? -1 : 1;
    const targets: Record<string, number> = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 };
    const target = targets[event.key];
    const tab = target === undefined ? undefined : this.#tabs.at(target % this.#tabs.length);
    if (!tab) return;
    event.preventDefault();
    this.#select(tab);
    tab.button.focus();
  }
}

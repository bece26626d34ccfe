import { formatMessage } from '../../messages/format.ts';
import type { EditorSetup, Files } from '../../practice/setup.ts';
import { find } from '../dom.ts';
import { CodeStore } from './code-store.ts';
import type { FileTabs } from './file-tabs.ts';
import type { Action, Notices } from './notices.ts';
import type { RunPanel } from './run-panel.ts';
import { sameFiles } from './saved-code.ts';

/** The parts of the editor that its controllers share. */
export interface Workbench {
  root: HTMLElement;
  setup: EditorSetup;
  tabs: FileTabs;
  notices: Notices;
  panel: RunPanel;
  life: AbortSignal;
}

/** Shows the learner's own code, saves it as it is typed, and says when it cannot. */
export class OwnCode {
  readonly #bench: Workbench;
  readonly #store: CodeStore;
  readonly #stubs: Map<string, string>;
  readonly #resetButton: HTMLElement;
  readonly #restoreButton: HTMLElement;
  #isShown = false;
  #isJustReset = false;

  constructor(bench: Workbench) {
    const { root, setup, life } = bench;
    this.#bench = bench;
    this.#store = new CodeStore(setup.key);
    this.#stubs = new Map(setup.files.filter(({ role }) => role === 'solution').map(({ path, text }) => [path, text]));
    this.#resetButton = find(root, '[data-reset]');
    this.#restoreButton = find(root, '[data-restore]');
    this.#resetButton.onclick = () => this.#reset();
    this.#restoreButton.onclick = () => this.#restore();
    for (const name of ['storage', 'pageshow']) addEventListener(name, () => this.#follow(), { signal: life });
  }

  get isShown(): boolean {
    return this.#isShown;
  }

  /** Whether taking `files` would replace work of the learner's. */
  wouldLose(files: Files): boolean {
    return Object.entries(this.#store.files).some(([path, text]) => files[path] !== text);
  }

  show(): void {
    const { tabs, notices, panel, setup } = this.#bench;
    this.#isShown = true;
    panel.clear();
    tabs.showSolution(this.#store.files, () => this.#onEdit());
    for (const [path, text] of this.#oldFiles()) {
      tabs.add({ path, text, role: 'editor' });
      notices.show('files', { text: formatMessage(setup.messages.oldFile, { file: path }) });
    }
    this.#update();
  }

  /** Makes way for code that is not the learner's. */
  hide(): void {
    this.#isShown = false;
    this.#bench.notices.clear('change');
    this.#update();
  }

  replace(files: Files): void {
    this.#isJustReset = false;
    this.#store.replace(this.#changed(files));
    this.show();
  }

  #changed(files: Files): Files {
    return Object.fromEntries(Object.entries(files).filter(([path, text]) => text !== this.#stubs.get(path)));
  }

  /** What was saved under a name that the exercise has since changed. */
  #oldFiles(): [path: string, text: string][] {
    return Object.entries(this.#store.files).filter(([path]) => !this.#stubs.has(path));
  }

  #onEdit(): void {
    const { tabs, notices, panel } = this.#bench;
    this.#store.edit({ ...Object.fromEntries(this.#oldFiles()), ...this.#changed(tabs.solution) });
    this.#isJustReset = false;
    notices.clear('change');
    panel.warmUp();
    this.#update();
  }

  #reset(): void {
    if (Object.keys(this.#store.files).length === 0) return;
    this.#store.replace({});
    this.#isJustReset = true;
    this.show();
    this.#bench.notices.show('change', { text: this.#bench.setup.messages.wasReset });
  }

  #restore(): void {
    this.#store.restore();
    this.#isJustReset = false;
    this.show();
    this.#bench.notices.show('change', { text: this.#bench.setup.messages.restored });
    if (this.#restoreButton.hidden) this.#resetButton.focus();
  }

  #follow(): void {
    const before = this.#store.files;
    this.#store.follow();
    if (this.#isShown && !sameFiles(before, this.#store.files)) {
      this.#isJustReset = false;
      this.show();
      this.#bench.notices.show('change', { text: this.#bench.setup.messages.updatedElsewhere });
    }
    this.#update();
  }

  #choose(winner: 'this-tab' | 'other-tab'): void {
    this.#store.choose(winner);
    if (this.#isShown) this.show();
    else this.#update();
  }

  #update(): void {
    const { notices, setup } = this.#bench;
    const { messages } = setup;
    this.#resetButton.hidden = !this.#isShown;
    this.#restoreButton.hidden = !this.#isShown || !this.#store.hasEarlier;
    this.#restoreButton.textContent = this.#isJustReset ? messages.undoReset : messages.restore;

    const { trouble, foundUnreadable } = this.#store;
    const warn = (text: string, actions?: Action[]): void =>
      notices.show('storage', { text, isWarning: true, actions });
    if (trouble === 'blocked') warn(messages.notSaved);
    else if (trouble === 'newer-format') warn(messages.savedByNewer);
    else if (trouble === 'conflict') {
      warn(messages.conflict, [
        [messages.keepMine, () => this.#choose('this-tab')],
        [messages.takeNewer, () => this.#choose('other-tab')],
      ]);
    } else if (foundUnreadable) warn(messages.savedUnreadable);
    else notices.clear('storage');
  }
}

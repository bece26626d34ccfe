// The script of an editor page. Each language has its own build of it.
import { indentLess, undo } from '@codemirror/commands';
import { zipSync } from 'fflate';
import type { EditorSetup, Files } from '../../practice/setup.ts';
import { create, dataOf, define, find } from '../dom.ts';
import { insertIndent } from './code-view.ts';
import { FileTabs, type SyntaxOf } from './file-tabs.ts';
import { Notices } from './notices.ts';
import { OwnCode, type Workbench } from './own-code.ts';
import { RunPanel } from './run-panel.ts';
import { followSharedLinks, offerSharing } from './sharing.ts';

function saveFile(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  create('a', { href, download: name }).click();
}

/** One file is saved as it is, and several as a zip. */
function downloadSolution(solution: Files, slug: string): void {
  const entries = Object.entries(solution);
  const [first] = entries;
  if (first && entries.length === 1) return saveFile(first[0].replace(/.*\//, ''), first[1]);
  const encoder = new TextEncoder();
  const zip = zipSync(Object.fromEntries(entries.map(([path, text]) => [path, encoder.encode(text)])));
  saveFile(`${slug}-solution.zip`, new Uint8Array(zip));
}

/** Buttons for the keys that a phone's keyboard lacks. */
function connectTouchKeys({ root, tabs }: Workbench): void {
  for (const [name, command] of Object.entries({ indent: insertIndent, outdent: indentLess, undo })) {
    const button = find(root, `[data-key=${name}]`);
    // The editor keeps the focus, and so the keyboard stays open.
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = () => tabs.view && command(tabs.view);
  }
}

function connect(root: HTMLElement, life: AbortSignal, syntaxOf: SyntaxOf): void {
  const setup = JSON.parse(dataOf(root, 'setup')) as EditorSetup;
  const tabs = new FileTabs(find(root, '[data-files]'), setup, syntaxOf, life);
  const panel = new RunPanel(root, setup, life);
  const notices = new Notices(find(root, '[data-notices]'), panel.runButton);
  const bench: Workbench = { root, setup, tabs, notices, panel, life };
  const own = new OwnCode(bench);

  const run = (): Promise<void> => panel.run(tabs.solution, own.isShown);
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    // On a link, and in the search dialog, these keys open a new tab.
    if (event.target instanceof Element && event.target.closest('a, dialog')) return;
    event.preventDefault();
    void run();
  };
  panel.runButton.onclick = () => run().then(() => panel.bringIntoSight());
  addEventListener('keydown', onKey, { signal: life });
  find(root, '[data-download]').onclick = () => downloadSolution(tabs.solution, setup.slug);
  connectTouchKeys(bench);
  offerSharing(bench);
  followSharedLinks(bench, own);
}

export function defineEditor(syntaxOf: SyntaxOf): void {
  define('tb-editor', (root, life) => connect(root, life, syntaxOf));
}

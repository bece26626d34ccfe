import type { Files } from '../../practice/setup.ts';
import { find } from '../dom.ts';
import { CODE_CHANGED } from './file-tabs.ts';
import type { OwnCode, Workbench } from './own-code.ts';
import { decodeSolution, encodeSolution, isShareFragment, type LinkFault } from './share-link.ts';

/** Makes the Share button put a link to the code in sight into its field, and on the clipboard. */
export function offerSharing({ root, setup, tabs, notices }: Workbench): void {
  const { messages } = setup;
  const row = find(root, '[data-share-row]');
  const field = find(row, 'input');
  // The link would no longer match the code.
  root.addEventListener(CODE_CHANGED, () => (row.hidden = true));
  field.onfocus = () => field.select();
  find(root, '[data-share]').onclick = async () => {
    field.value = '';
    const fragment = await encodeSolution(tabs.solution);
    row.hidden = fragment === undefined;
    if (fragment === undefined) return notices.show('change', { text: messages.tooLargeToShare, isWarning: true });
    field.value = location.origin + location.pathname + fragment;
    field.focus();
    try {
      await navigator.clipboard.writeText(field.value);
      notices.show('change', { text: messages.linkCopied });
    } catch {
      notices.show('change', { text: messages.linkReady });
    }
  };
}

function namesAnElement(fragment: string): boolean {
  try {
    return document.getElementById(decodeURIComponent(fragment.slice(1))) !== null;
  } catch {
    return false;
  }
}

/** Shows the solution in the address, if there is one, and otherwise the learner's own code. */
export function followSharedLinks({ root, setup, tabs, notices, panel, life }: Workbench, own: OwnCode): void {
  const { messages } = setup;

  function showOwn(): void {
    notices.clear('link');
    if (!own.isShown) own.show();
  }

  function leave(): void {
    history.replaceState(history.state, '', location.pathname + location.search);
    showOwn();
  }

  function refuse(fault: LinkFault | 'other-files'): void {
    const texts = {
      damaged: messages.linkDamaged,
      'too-large': messages.linkTooLarge,
      newer: messages.linkNewer,
      'other-files': messages.linkOtherFiles,
    };
    showOwn();
    notices.show('link', { text: texts[fault], isWarning: true, actions: [[messages.dismiss, leave]] });
  }

  function offer(files: Files): void {
    const take = (): void => {
      own.replace(files);
      leave();
    };
    const ask = (): void =>
      notices.show('link', {
        text: messages.confirmReplace,
        isWarning: true,
        actions: [
          [messages.replace, take],
          [messages.cancel, () => offer(files)],
        ],
      });
    notices.show('link', {
      text: messages.viewingShared,
      actions: [
        [messages.useShared, () => (own.wouldLose(files) ? ask() : take())],
        [messages.leaveShared, leave],
      ],
    });
  }

  async function follow(): Promise<void> {
    const fragment = location.hash;
    if (fragment === '') return showOwn();
    // A jump to a heading leaves the code as it is.
    if (!isShareFragment(fragment) && namesAnElement(fragment)) return;
    const files = await decodeSolution(fragment);
    if (fragment !== location.hash || life.aborted) return;
    // On a phone the code lies below all the instructions.
    if (root.getBoundingClientRect().top > innerHeight / 2) root.closest('section')?.scrollIntoView();
    if (typeof files === 'string') return refuse(files);
    // A link may not bring its own tests.
    const { solution } = tabs;
    if (!Object.keys(files).every((path) => Object.hasOwn(solution, path))) return refuse('other-files');
    own.hide();
    panel.clear();
    tabs.showSolution(files);
    notices.clear('link');
    offer(files);
  }

  if (isShareFragment(location.hash)) own.hide();
  else own.show();
  addEventListener('hashchange', () => void follow(), { signal: life });
  void follow();
}

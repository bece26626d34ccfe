import { announce, create, onEachPage } from '../dom.ts';
import { t } from '../messages.ts';

/** Of a transcript, only what was typed. */
function textToCopy(block: HTMLElement): string {
  const copy = block.cloneNode(true) as HTMLElement;
  const quiet = copy.querySelectorAll('.prompt, .output');
  for (const part of quiet) part.remove();
  return quiet.length > 0 ? copy.textContent.trimEnd() : copy.textContent;
}

async function copy(block: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(textToCopy(block));
    announce(t('copy.done'));
  } catch {
    getSelection()?.selectAllChildren(block);
    announce(t('copy.refused'));
  }
}

onEachPage(() => {
  for (const block of document.querySelectorAll<HTMLElement>('.code:not(:has(> .copy)) > pre')) {
    const button = create('button', { type: 'button', className: 'icon copy', onclick: () => copy(block) });
    button.setAttribute('aria-label', t('copy.button'));
    block.after(button);
  }
});

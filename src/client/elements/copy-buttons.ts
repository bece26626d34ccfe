import { announce, create, onEachPage } from '../dom.ts';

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
    announce('Copied.');
  } catch {
    getSelection()?.selectAllChildren(block);
    announce('The browser did not allow copying, so the code is selected instead.');
  }
}

onEachPage(() => {
  for (const block of document.querySelectorAll<HTMLElement>('.code > pre')) {
    const button = create('button', { type: 'button', className: 'icon copy', onclick: () => copy(block) });
    button.setAttribute('aria-label', 'Copy the code');
    block.after(button);
  }
});

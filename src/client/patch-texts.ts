// Most edits change one paragraph. Replacing only that spares the browser from laying out the whole page again.

const textsIn = (root: ParentNode): Element[] => [...root.querySelectorAll('main .prose:not(.prose *)')];

function withoutTexts({ body }: Document): Node {
  const copy = body.cloneNode(true) as HTMLElement;
  for (const text of textsIn(copy)) text.replaceChildren();
  return copy;
}

function countEqual(a: Node[], b: Node[]): number {
  const first = a.findIndex((node, index) => !node.isEqualNode(b[index] ?? null));
  return first < 0 ? a.length : first;
}

function patchText(live: Element, before: Node[], after: Node[]): void {
  const start = countEqual(before, after);
  const end = countEqual(before.slice(start).reverse(), after.slice(start).reverse());
  for (const node of [...live.childNodes].slice(start, before.length - end)) node.remove();
  const following = live.childNodes[start] ?? null;
  for (const node of after.slice(start, after.length - end))
    live.insertBefore(document.importNode(node, true), following);
}

/**
 * Brings the page from `shown` to `next`, both as the server sent them, if they differ only within their texts.
 * The page itself cannot be compared, since scripts have added to it.
 */
export function patchTexts(shown: Document, next: Document): boolean {
  if (!withoutTexts(shown).isEqualNode(withoutTexts(next))) return false;
  const live = textsIn(document);
  const before = textsIn(shown).map(({ childNodes }) => [...childNodes]);
  const after = textsIn(next).map(({ childNodes }) => [...childNodes]);
  const isInStep =
    live.length === before.length && live.every((text, at) => text.childNodes.length === before[at]?.length);
  if (!isInStep) return false;
  for (const [at, text] of live.entries()) patchText(text, before[at] ?? [], after[at] ?? []);
  return true;
}

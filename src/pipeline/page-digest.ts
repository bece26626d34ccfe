import type { Page } from '../site/page.ts';
import { digest } from '../support/hash.ts';
import { getOrCreate } from '../support/maps.ts';

const ofShared = new WeakMap<object, string>();

function sharedDigest(record: object): string {
  return getOrCreate(ofShared, record, () => digest(JSON.stringify(record)));
}

/** Changes with anything in a page's record, and so with its HTML. A record that pages share is read only once. */
export function pageDigest({ site, sidebar, ...own }: Page): string {
  const groups = sidebar.groups.map(({ items, ...group }) => [group, items.map(sharedDigest).join()]);
  return digest(JSON.stringify([own, sharedDigest(site), { ...sidebar, groups }]));
}

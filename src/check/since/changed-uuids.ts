import type { Report } from '../../diagnostics/diagnostic.ts';
import { listAt, textAt } from '../../support/values.ts';
import type { Folder } from '../../track/folder.ts';
import { type DataFile, type KeyPath, parseJson } from '../../track/json.ts';
import { Reader } from '../../track/reader.ts';
import { isUuid } from '../fields.ts';

interface Identified {
  slug: string;
  uuid: string;
  data: DataFile;
  keys: KeyPath;
}

/** Everything in a track that has a UUID, by a name that stays the same when entries move. */
function identifiedIn(folder: Folder): Map<string, Identified> {
  const read = (file: string, track = ''): DataFile | undefined => {
    const text = new Reader(folder, track, () => undefined).text(file);
    return text && parseJson(text, () => undefined);
  };
  const track = textAt(read('config.json')?.value, ['slug']);
  const found = new Map<string, Identified>();
  const collect = (group: string, file: string, list: KeyPath): string[] => {
    const data = read(file, track);
    return listAt(data?.value, list).flatMap((entry, index) => {
      const slug = textAt(entry, ['slug']);
      const uuid = textAt(entry, ['uuid']);
      if (!data || slug === undefined) return [];
      const name = `${group} ${slug}`;
      if (uuid !== undefined && !found.has(name)) found.set(name, { slug, uuid, data, keys: [...list, index, 'uuid'] });
      return [slug];
    });
  };

  collect('concept', 'config.json', ['concepts']);
  collect('doc', 'docs/config.json', ['docs']);
  for (const kind of ['concept', 'practice']) {
    for (const slug of collect('exercise', 'config.json', ['exercises', kind])) {
      for (const group of ['approaches', 'articles'])
        collect(`${group} of ${slug}`, `exercises/${kind}/${slug}/.${group}/config.json`, [group]);
    }
  }
  return found;
}

/** Exercism knows each thing by its UUID, so a new one makes it another thing. */
export function checkChangedUuids(before: Folder, now: Folder, ref: string, report: Report): void {
  const earlier = identifiedIn(before);
  const uses = Map.groupBy(earlier.values(), ({ uuid }) => uuid);
  for (const [name, { slug, uuid, data, keys }] of identifiedIn(now)) {
    const old = earlier.get(name)?.uuid;
    if (old === undefined || old === uuid) continue;
    const hadToChange = !isUuid(old) || (uses.get(old)?.length ?? 0) > 1;
    if (hadToChange) continue;
    const message = `The UUID of "${slug}" has changed since ${ref}, so Exercism would take it for something new.`;
    report('changed-uuid', data.placeOf(keys), message, `Put back "${old}".`);
  }
}

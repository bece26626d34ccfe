import { applyChanges } from '../authoring/changes.ts';
import { planNew, type Request } from '../authoring/new.ts';
import { Folder } from '../track/folder.ts';
import { loadTrack } from '../track/load-track.ts';
import { say } from './output.ts';

export function newCommand(folder: string, request: Request): void {
  const track = loadTrack(new Folder(folder), () => undefined);
  const changes = planNew(track, request);
  applyChanges(track.reader.folder.root, changes);
  for (const { path } of changes.slice(0, -1)) say(`Created ${path}`);
  say(`Listed it in ${changes.at(-1)!.path}`);
  say(
    `Next, replace each TODO${request.authors.length > 0 ? '' : ' and add your name to "authors"'}. "trackbook dev" shows it as you write.`,
  );
}

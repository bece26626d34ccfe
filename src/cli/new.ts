import { applyChanges } from '../authoring/changes.ts';
import { planNew, type Request } from '../authoring/new.ts';
import { Folder } from '../track/folder.ts';
import { loadTrack } from '../track/load-track.ts';
import { say } from './output.ts';

export function newCommand(root: string, request: Request): void {
  const folder = new Folder(root);
  const track = loadTrack(folder, () => undefined);
  const changes = planNew(track, folder, request);
  applyChanges(track.root, changes);
  for (const [index, { path }] of changes.entries())
    say(`${index < changes.length - 1 ? 'Created' : 'Listed it in'} ${path}`);
  say(
    `Next, replace each TODO${request.authors.length > 0 ? '' : ' and add your name to "authors"'}. "trackbook dev" shows it as you write.`,
  );
}

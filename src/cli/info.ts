import { type Info, infoOf } from '../authoring/info.ts';
import { plural } from '../support/text.ts';
import { Folder } from '../track/folder.ts';
import { loadTrack } from '../track/load-track.ts';
import { say } from './output.ts';

const GAPS: Record<keyof Info['gaps'], string> = {
  unwritten: 'Concepts with about.md or introduction.md unwritten',
  untaught: 'Concepts that are untaught',
  unpractised: 'Concepts that are never practised',
  withoutHints: 'Exercises without hints',
};

export function infoCommand(folder: string, format: string): void {
  const track = loadTrack(new Folder(folder), () => undefined);
  const info = infoOf(track);
  if (format === 'json') return void process.stdout.write(`${JSON.stringify(info, null, 2)}\n`);

  const counts = (by: Record<string, number>): string =>
    Object.entries(by)
      .flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []))
      .join(', ') || 'none';
  const rows = {
    Concepts: counts(info.concepts),
    'Concept exercises': counts(info.exercises.concept),
    'Practice exercises': counts(info.exercises.practice),
    'Dig deeper': `${plural(info.approaches, 'approach', 'approaches')}, ${plural(info.articles, 'article')}`,
    'Syllabus depth': plural(info.depth, 'level'),
  };
  say(`${track.title} (${track.slug})`);
  for (const [label, value] of Object.entries(rows)) say(`  ${label.padEnd(20)}${value}`);
  for (const [gap, slugs] of Object.entries(info.gaps)) {
    say('');
    say(`${GAPS[gap as keyof Info['gaps']]}: ${slugs.length || 'none'}`);
    for (const line of slugs.join(', ').match(/\S.{0,76}(?= |$)|\S+/g) ?? []) say(`  ${line}`);
  }
}

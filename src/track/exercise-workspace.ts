import { type Obstacle, planWorkspace, type Workspace } from '../practice/workspace.ts';
import { decodeText } from './decode.ts';
import type { LearnerBytes } from './download-files.ts';
import type { ExerciseMeta, TrackConfig } from './schemas.ts';

/** What an exercise's editor would hold. Only the files that a learner is given can be in it. */
export function workspaceOf(
  given: LearnerBytes[],
  listed: Record<'solution' | 'test' | 'editor', string[]>,
  meta: ExerciseMeta,
  { online_editor }: TrackConfig,
): Workspace | Obstacle | undefined {
  const textOf = (path: string): string | undefined => {
    const file = given.find((each) => each.path === path);
    const text = file && decodeText(file.bytes.data).text;
    return text?.includes('\0') ? undefined : text;
  };
  return planWorkspace({
    listed,
    paths: given.map(({ path }) => path),
    textOf,
    testRunner: meta.test_runner,
    custom: meta.custom,
    indent: { style: online_editor.indent_style, size: online_editor.indent_size },
  });
}

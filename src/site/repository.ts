import type { TextFile } from '../diagnostics/diagnostic.ts';
import type { Project } from '../project/read-project.ts';
import { hrefOf } from './urls.ts';

/** A file's address in its track's repository, when the configuration names one. */
export function repositoryUrl(
  { config }: Project,
  { track, path }: Pick<TextFile, 'track' | 'path'>,
  action: 'edit' | 'blob' | 'raw',
): string | undefined {
  const { repository, branch = 'main' } = config;
  if (!repository || !track) return undefined;
  const root = repository.replace(/\{track\}|%7Btrack%7D/g, track).replace(/(\.git)?\/*$/, '');
  return hrefOf(`${root}/${/\/\/gitlab\./.test(root) ? '-/' : ''}`, `/${action}/${branch}/${path}`);
}

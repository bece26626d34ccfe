import { SANDBOX_PAGE } from '../../practice/sandbox/page.ts';
import type { EditorSetup } from '../../practice/setup.ts';
import type { Project } from '../../project/read-project.ts';
import type { FileReference } from '../../track/model.ts';
import { paths, urlOf } from '../urls.ts';
import type { SiteFile } from './site-file.ts';

/** The compiled files of one language's editor. */
export interface EditorFiles {
  stylesheet: FileReference;
  script: FileReference;
  runner: FileReference;
  runnerSize: number;
  /** Of the libraries in the script and the runner. */
  licences: FileReference;
}

/** The addresses that the editor pages of one language share. */
export interface EditorAssets extends Pick<EditorSetup, 'sandbox' | 'runner' | 'runtime'> {
  stylesheet: string;
  script: string;
}

/** Both `compiled` and `editors` are by language. A site with no editor gets no files. */
export function linkEditorAssets(
  project: Project,
  compiled: Record<string, EditorFiles>,
): { editors: Map<string, EditorAssets>; files: SiteFile[] } {
  const contents = new Map<string, SiteFile['content']>();
  const add = (path: string, content: SiteFile['content']): string => {
    contents.set(path, content);
    return urlOf(project, path);
  };
  const addCompiled = (name: string, file: FileReference): string => add(paths.versioned(name, file.digest), file);

  const editors = new Map<string, EditorAssets>();
  for (const [language, { stylesheet, script, runner, runnerSize, licences }] of Object.entries(compiled)) {
    const runtime = (project.runtimes.installed[language] ?? []).flatMap((installed) => {
      const { name, path, file, size, isCompressed, isLoaded } = installed;
      const href = add(paths.runtime(path), { packageFile: file, id: path, gzip: isCompressed });
      return isLoaded ? { name, href, size } : [];
    });
    addCompiled(`licences-${language}.txt`, licences);
    editors.set(language, {
      stylesheet: addCompiled('editor.css', stylesheet),
      script: addCompiled(`editor-${language}.js`, script),
      sandbox: add(paths.sandbox, SANDBOX_PAGE),
      runner: { name: 'runner', href: addCompiled(`runner-${language}.js`, runner), size: runnerSize },
      runtime,
    });
  }
  return { editors, files: Array.from(contents, ([path, content]) => ({ path, content })) };
}

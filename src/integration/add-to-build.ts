import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { AstroIntegrationLogger } from 'astro';
import { openCache } from '../pipeline/build.ts';
import { JobRunner } from '../pipeline/job-runner.ts';
import { buildDiagnostics, prepareSite } from '../pipeline/prepare-site.ts';
import { writeSite } from '../pipeline/write-site.ts';
import { formatText, summarise } from '../diagnostics/formats.ts';
import { paintFor, printable } from '../diagnostics/terminal.ts';
import { manifestText } from '../output/manifest.ts';
import type { ProjectOptions } from '../project/options.ts';
import { Failure } from '../support/failure.ts';
import { MANIFEST } from '../support/paths.ts';
import { plural } from '../support/text.ts';

/** Writes the site into the folder that Astro has just built, around the files that are already there. */
export async function addToBuild(
  out: string,
  options: ProjectOptions & { strict?: boolean },
  cacheFolder: string,
  logger: AstroIntegrationLogger,
): Promise<void> {
  const cache = openCache({ cacheDir: path.join(cacheFolder, 'trackbook') });
  const prepared = await prepareSite(options, new JobRunner({ cache }), { purpose: 'build' });
  const written: string[] = [];
  const write = (file: string, content: string | Uint8Array): void => {
    const target = path.join(out, file);
    if (existsSync(target) && !readFileSync(target).equals(Buffer.from(content))) {
      logger.info(`The site has its own ${printable(file)}, which is kept.`);
      return;
    }
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, content);
    written.push(file);
  };
  await writeSite(prepared.site, write, { cache });
  writeFileSync(path.join(out, MANIFEST), manifestText(prepared.site.project.base, written));
  cache?.trim();

  const diagnostics = buildDiagnostics(prepared);
  if (diagnostics.length > 0) logger.warn(`\n${formatText(diagnostics, paintFor(process.stdout))}`);
  logger.info(
    `Added ${plural(written.filter((file) => file.endsWith('.html')).length, 'page')}. ${summarise(diagnostics)}.`,
  );
  if (options.strict && diagnostics.length > 0)
    throw new Failure('With "strict", any diagnostic fails the build.', 'Mend those above.');
}

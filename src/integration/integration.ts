import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import { CONFIG_FILE, type ProjectOptions } from '../project/options.ts';
import { Failure } from '../support/failure.ts';
import { addToBuild } from './add-to-build.ts';
import { serveLive } from './serve-live.ts';

/** Paths start at the Astro project's root. The base and the site's address are Astro's own. */
export interface TrackbookOptions {
  /** Folders that each hold a track's config.json. The default is the project's root. */
  tracks?: string[];
  /** The folder of free pages. The default is each track's `content`. */
  content?: string;
  /** The configuration file. The default is trackbook.json. */
  config?: string;
  /** Whether a build publishes drafts. `astro dev` always shows them. */
  drafts?: boolean;
  /** Whether any diagnostic fails a build. */
  strict?: boolean;
}

const OPTIONS = ['tracks', 'content', 'config', 'drafts', 'strict'];

function projectOptions(
  { tracks = ['.'], content, config, drafts }: TrackbookOptions,
  astro: AstroConfig,
): ProjectOptions {
  const fromRoot = (file: string): string => path.resolve(fileURLToPath(astro.root), file);
  return {
    tracks: [tracks].flat().map(fromRoot),
    content: content && fromRoot(content),
    config: config && fromRoot(config),
    base: astro.base,
    site: astro.site,
    drafts,
  };
}

/** Astro prints an error's hint beneath it, and the stack of a user's mistake would only hide that. */
async function plainly(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof Failure) error.stack = '';
    throw error;
  }
}

/** Adds the pages of Exercism tracks to an Astro site. Where the site has a page of its own, that one stays. */
export function trackbook(options: TrackbookOptions = {}): AstroIntegration {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown)
    throw new Failure(
      `trackbook() has no option "${unknown}".`,
      `It takes ${OPTIONS.join(', ')}. Other settings go in ${CONFIG_FILE}.`,
    );
  let astro: AstroConfig;
  let ownRoutes: RegExp[] = [];
  let stop: (() => Promise<void>) | undefined;

  return {
    name: 'trackbook',
    hooks: {
      'astro:config:done': ({ config }) => {
        astro = config;
      },
      'astro:routes:resolved': ({ routes }) => {
        ownRoutes = routes
          .filter(({ origin, params }) => origin !== 'internal' && params.length === 0)
          .map(({ patternRegex }) => patternRegex);
      },
      'astro:server:setup': ({ server, logger }) =>
        plainly(async () => {
          // Astro also starts a server to read its own types, and nobody looks at that one.
          if (!server.httpServer) return;
          stop = await serveLive(
            server,
            projectOptions(options, astro),
            (route) => ownRoutes.some((own) => own.test(route)),
            logger,
          );
        }),
      'astro:server:done': () => stop?.(),
      'astro:build:done': ({ dir, logger }) =>
        plainly(() =>
          addToBuild(
            fileURLToPath(dir),
            { ...projectOptions(options, astro), strict: options.strict },
            fileURLToPath(astro.cacheDir),
            logger,
          ),
        ),
    },
  };
}

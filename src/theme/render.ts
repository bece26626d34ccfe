import { createRenderer, type Renderer } from '@astrojs/runtime/render';
import type { Page } from '../site/page.ts';
import { PAGE_COMPONENTS } from './page-components.ts';

type Component = Parameters<Renderer['renderToString']>[0];

const renderer = createRenderer();

/** The theme stage. It runs the compiled components on Astro's runtime alone, with no Vite. */
export function renderPage(page: Page): Promise<string> {
  return renderer.renderToString(PAGE_COMPONENTS[page.kind] as Component, { props: { page } });
}

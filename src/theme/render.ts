import { createRenderer, type Renderer } from '@astrojs/runtime/render';
import type { Page } from '../site/page.ts';
import Entry from './components/Entry.astro';
import AnyPage from './Page.astro';

type Component = Parameters<Renderer['renderToString']>[0];

const renderer = createRenderer();

function render(component: unknown, page: Page, partial: boolean): Promise<string> {
  return renderer.renderToString(component as Component, { props: { page }, partial });
}

/** The theme stage. It runs the compiled components on Astro's runtime alone, with no Vite. */
export function renderPage(page: Page): Promise<string> {
  return render(AnyPage, page, false);
}

/** The texts of a concept's or an exercise's page, with nothing around them. */
export function renderEntry(page: Page): Promise<string> {
  return render(Entry, page, true);
}

import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import rehypeExternalLinks from 'rehype-external-links';
import trackbook from 'trackbook';

export default defineConfig({
  site: 'https://example.org',
  integrations: [
    trackbook({
      // The bundled course. Name the folder of any Exercism track here.
      tracks: ['..'],
      components: { Footer: './src/components/Footer.astro' },
      rehypePlugins: [[rehypeExternalLinks, { target: '_blank', rel: ['noopener'] }]],
    }),
    sitemap(),
  ],
});

import { defineCollection } from 'astro:content';
import { trackLoader } from 'trackbook/loader';

// The loader takes its tracks and plugins from the integration.
export const collections = { concepts: defineCollection({ loader: trackLoader({ kind: 'concepts' }) }) };

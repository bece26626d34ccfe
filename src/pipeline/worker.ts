// A thread may start well before it has work, so it loads the renderer at once.
import { renderDocument } from '../markdown/render.ts';

export { runBatch as default } from './jobs.ts';

// Highlighting anything starts the engine that all grammars share.
await renderDocument('A [sample](#).\n\n```json\n{}\n```\n', { highlight: process.argv.includes('highlight') });

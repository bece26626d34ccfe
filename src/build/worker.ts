// A thread may start well before it has work, so it loads the renderer at once.
import { renderMarkdown } from '../markdown/render.ts';

export { default } from './jobs.ts';

// Highlighting anything starts the engine that all grammars share.
await renderMarkdown('A [sample](#).\n\n```json\n{}\n```\n', process.argv.includes('for-readers'));

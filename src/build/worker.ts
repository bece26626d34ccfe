// Loads the renderer as the thread starts, which may be well before it has work.
import '../markdown/render.ts';

export { default } from './jobs.ts';

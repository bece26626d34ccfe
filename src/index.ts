export { type TrackbookOptions, trackbook as default } from './integration/integration.ts';

export type { Diagnostic as DetailedDiagnostic, ReportedDiagnostic as Diagnostic } from './diagnostics/diagnostic.ts';
export { trackbook as default } from './integration/integration.ts';
export type { TrackbookOptions } from './integration/options.ts';
export { build } from './library/build.ts';
export { check, lint } from './library/check.ts';
export { loadSite } from './library/load-site.ts';
export { renderMarkdown } from './library/render-markdown.ts';
export type * from './library/types.ts';
export type * from './site/page.ts';

// Runs the checkout's own Trackbook, compiled first if its source has changed.
await import('./compile.ts');
await import(new URL('../lib/bin.js', import.meta.url).href);

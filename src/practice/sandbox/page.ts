/**
 * Starts a worker for the page, and hands it the page's port. It does nothing unless its frame is sandboxed.
 * Sites name this text in their policies by the digest below, so a change to it breaks them.
 */
const SANDBOX_SCRIPT = `onmessage = ({ source, data, ports }) => {
  if (origin !== 'null' || source !== parent) return;
  const worker = new Worker(data, { type: 'module' });
  worker.onerror = () => parent.postMessage('failed', '*');
  worker.postMessage(null, ports);
  onmessage = onpagehide = () => worker.terminate();
};
parent.postMessage('ready', '*');`;

const SCRIPT_DIGEST = 'sha256-7j3e7zcXylBGoxes7mFPhnMzxffYtYvvwdbo9ZSfeP4=';

/** All that the sandbox may do. No source names a host, so nothing in it can make a request. */
export const SANDBOX_SOURCES = `script-src '${SCRIPT_DIGEST}' 'unsafe-eval'; worker-src data:`;

export const SANDBOX_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; ${SANDBOX_SOURCES}">
<meta name="robots" content="noindex">
<title>Sandbox</title>
<script>${SANDBOX_SCRIPT}</script>
</html>
`;

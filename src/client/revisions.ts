// A browser allows a server only six connections in all its tabs. So one visible tab listens, and tells the others.

const POLL_MS = 500;

/** Listens until `signal` aborts. The server sends the site's revision at once, and again after each change. */
function listen(url: string, signal: AbortSignal, tell: (revision: string) => void): Promise<void> {
  const events = new EventSource(url);
  events.onmessage = ({ data }: MessageEvent<string>) => tell(data);
  return new Promise((resolve) => {
    const close = (): void => {
      events.close();
      resolve();
    };
    if (signal.aborted) close();
    else signal.addEventListener('abort', close, { once: true });
  });
}

/** Holds a connection only for as long as it takes to hear the revision. */
function askOnce(url: string, signal: AbortSignal, tell: (revision: string) => void): Promise<void> {
  const answered = new AbortController();
  return listen(url, AbortSignal.any([signal, answered.signal]), (revision) => {
    answered.abort();
    tell(revision);
  });
}

async function poll(url: string, signal: AbortSignal, tell: (revision: string) => void): Promise<void> {
  while (!signal.aborted) {
    await askOnce(url, signal, tell);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Calls `tell` with the site's revision, now and after each change, while this tab is visible. */
export function followRevisions(url: string, tell: (revision: string) => void): void {
  const channel = new BroadcastChannel(url);
  channel.onmessage = ({ data }: MessageEvent<string>) => document.hidden || tell(data);
  const tellAll = (revision: string): void => {
    channel.postMessage(revision);
    tell(revision);
  };

  let visible: AbortController | undefined;
  const connect = (): void => {
    visible?.abort();
    if (document.hidden) return;
    visible = new AbortController();
    const { signal } = visible;
    // There are no locks on a page from another machine over plain HTTP, as with `dev --host`.
    if (!navigator.locks) return void poll(url, signal, tell);
    void askOnce(url, signal, tell);
    navigator.locks.request(url, { signal }, () => listen(url, signal, tellAll)).catch(() => undefined);
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}

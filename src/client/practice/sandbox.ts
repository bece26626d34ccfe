import { create } from '../dom.ts';
import type { Job, Runtime } from '../../practice/sandbox/protocol.ts';

/** The worker makes a function of the runner's script. Doing so once first finds out whether the policy allows it. */
const WORKER = `onmessage = ({ ports: [port] }) => {
  try { Function(''); } catch { return port.postMessage('failed'); }
  port.onmessage = ({ data }) => Function('port', 'runtime', data.script)(port, data.runtime);
  port.postMessage('started');
};`;

/** A frame that has loaded has already run its script, unless a policy forbade it. This allows for the message's way. */
const GRACE_MS = 3000;

export class SandboxBlocked extends Error {}

/** A worker in a frame with no origin, no network and no storage. It serves one run. */
export class Sandbox {
  readonly #frame = create('iframe', { hidden: true });
  readonly #channel = new MessageChannel();
  readonly #life = new AbortController();
  /** Rejects with SandboxBlocked if the site's policy does not allow the sandbox. */
  readonly started: Promise<void>;

  constructor(href: string) {
    const frame = this.#frame;
    const { port1, port2 } = this.#channel;
    this.started = new Promise((resolve, reject) => {
      const fail = (): void => reject(new SandboxBlocked());
      let isReady = false;
      frame.onload = () => setTimeout(() => isReady || fail(), GRACE_MS);
      const onFrameMessage = ({ source, data }: MessageEvent): void => {
        if (source !== frame.contentWindow) return;
        if (data !== 'ready') return fail();
        isReady = true;
        frame.contentWindow?.postMessage(`data:text/javascript,${encodeURIComponent(WORKER)}`, '*', [port2]);
      };
      addEventListener('message', onFrameMessage, { signal: this.#life.signal });
      port1.onmessage = ({ data }) => (data === 'started' ? resolve() : fail());
    });
    frame.setAttribute('sandbox', 'allow-scripts');
    frame.src = href;
    document.body.append(frame);
  }

  load(script: string, runtime: Runtime): void {
    this.#channel.port1.postMessage({ script, runtime });
  }

  /** What comes back was sent by strangers' code, and may be anything. */
  run(job: Job, onMessage: (data: unknown) => void): void {
    this.#channel.port1.onmessage = ({ data }) => onMessage(data);
    this.#channel.port1.postMessage(job);
  }

  close(): void {
    this.#life.abort();
    this.#channel.port1.onmessage = null;
    this.#channel.port1.close();
    this.#frame.remove();
  }
}

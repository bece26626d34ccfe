// Runs inside the sandbox's worker.
import {
  type Job,
  MESSAGE_LIMIT,
  OUTPUT_LIMIT,
  type Reporter,
  type RunEvent,
  type Runtime,
  type StartRunner,
} from './protocol.ts';

// The parameters of the function that the worker makes of this script. The code under test cannot see them.
declare const port: MessagePort;
declare const runtime: Runtime;

/** Enough for the page to see that the output went over its limit, even if each character is a surrogate pair. */
const OUTPUT_SENT = 2 * OUTPUT_LIMIT + 1;

function createReporter(send: (event: RunEvent) => void): Reporter {
  let room = OUTPUT_SENT;
  return {
    begin(name, code, task) {
      room = OUTPUT_SENT;
      send({ type: 'begin', name, code: code.slice(0, MESSAGE_LIMIT), task });
    },
    print(text) {
      if (room <= 0 || text === '') return;
      send({ type: 'output', text: text.slice(0, room) });
      room -= text.length;
    },
    end: (status, message) => send({ type: 'end', status, message: message.slice(0, MESSAGE_LIMIT) }),
    omit: () => send({ type: 'omit' }),
    error: (message) => send({ type: 'error', message: message.slice(0, MESSAGE_LIMIT) }),
  };
}

/** The entry of each language's runner. It starts the language at once, and then waits for one job. */
export function serveRunner(start: StartRunner): void {
  const send = port.postMessage.bind(port);
  const reporter = createReporter(send);
  // Nothing listens to the worker's own channel, but a flood on it would slow the page.
  Object.assign(globalThis, { postMessage: undefined });
  const started = start(runtime);

  port.onmessage = async ({ data: job }: MessageEvent<Job>) => {
    port.onmessage = null;
    try {
      const run = await started;
      send('running');
      await run(job, reporter);
      send({ type: 'done' });
    } catch (error) {
      reporter.error(String(error));
    }
  };
}

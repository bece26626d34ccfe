import { setFlagsFromString } from 'node:v8';

/** For a command that works hard once and ends. A server is slower with these. */
export function tuneForOneRun(): void {
  // Where memory is plentiful, V8 would let the heap grow to four times what is in use before collecting it.
  setFlagsFromString('--heap-growing-percent=60');
  // The command is over before V8's slowest compiler earns back the core that it takes from a rendering thread.
  setFlagsFromString('--no-opt');
}

import { fstatSync, writeFileSync } from 'node:fs';
import { errorCode, errorMessage, Failure } from '../support/failure.ts';
import { printError } from './output.ts';

type Stream = typeof process.stdout | typeof process.stderr;

/** Node writes to a file once, and does not notice when a disk that is nearly full takes only a part. */
function writeWhole(stream: Stream): void {
  if (!fstatSync(stream.fd).isFile()) return;
  stream._write = (chunk: Buffer, _encoding, done) => {
    try {
      writeFileSync(stream.fd, chunk);
      done();
    } catch (error) {
      done(error as Error);
    }
  };
}

/** Makes a command fail when what it prints is lost, whatever else came of it. */
export function failOnLostOutput(): void {
  let isLost = false;
  for (const stream of [process.stdout, process.stderr]) {
    writeWhole(stream);
    stream.on('error', (error) => {
      // A reader such as `head` may leave early, which is no fault.
      if (isLost || errorCode(error) === 'EPIPE') return;
      isLost = true;
      if (stream === process.stderr) return;
      const hint = 'Check the free space where it goes, or send it elsewhere.';
      printError(new Failure(`The output could not be written: ${errorMessage(error)}`, hint));
    });
  }
  process.on('exit', (status) => {
    if (isLost && status === 0) process.exitCode = 1;
  });
}

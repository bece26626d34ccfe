import type { Progress } from '../pipeline/job-runner.ts';

const REDRAW_MS = 80;
const LOG_MS = 5000;

/** One line that redraws itself on a terminal, and a plain line now and then in a log. */
export function showProgress(stream: NodeJS.WriteStream = process.stderr): { onProgress: Progress; clear: () => void } {
  const redraws = stream.isTTY && !process.env.CI && process.env.TERM !== 'dumb';
  let [lastStep, lastTime] = ['', 0];
  const clear = (): void => {
    if (redraws && lastStep) stream.write('\r\x1b[K');
  };
  const onProgress: Progress = (step, done, total) => {
    if (step === lastStep && performance.now() - lastTime < (redraws ? REDRAW_MS : LOG_MS)) return;
    const isNew = step !== lastStep;
    [lastStep, lastTime] = [step, performance.now()];
    if (redraws) stream.write(`\r\x1b[K${step} ${'█'.repeat((20 * done) / total).padEnd(20, '░')} ${done}/${total}`);
    else
      stream.write(isNew ? `${step} ${total} ${total === 1 ? 'file' : 'files'}\n` : `${step}: ${done} of ${total}\n`);
  };
  return { onProgress, clear };
}

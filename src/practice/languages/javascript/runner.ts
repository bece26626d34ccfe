import { serveRunner } from '../../sandbox/serve-runner.ts';
import { runJob } from './runner/run-job.ts';

serveRunner(() => Promise.resolve(runJob));

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** Gives the resident bytes of a process and all its descendants. */
type Sampler = () => number;

function statusField(pid: number, field: 'PPid' | 'VmRSS'): number {
  try {
    return Number(readFileSync(`/proc/${pid}/status`, 'latin1').match(`${field}:\\s*(\\d+)`)?.[1] ?? 0);
  } catch {
    return 0; // It ended after it was listed.
  }
}

function treeBytes(pid: number, parents: Map<number, number>, kibibytes: (pid: number) => number): number {
  let bytes = kibibytes(pid) * 1024;
  for (const [child, parent] of parents) if (parent === pid) bytes += treeBytes(child, parents, kibibytes);
  return bytes;
}

/** Reads each process's parent only once, since sampling competes with the build for the cores. */
function procSampler(root: number): Sampler {
  let parents = new Map<number, number>();
  return () => {
    const pids = readdirSync('/proc').map(Number).filter(Number.isInteger);
    parents = new Map(pids.map((pid) => [pid, parents.get(pid) ?? statusField(pid, 'PPid')]));
    return treeBytes(root, parents, (pid) => statusField(pid, 'VmRSS'));
  };
}

function psSampler(root: number): Sampler {
  return () => {
    const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
    const rows = lines.map((line) => line.trim().split(/\s+/).map(Number) as [number, number, number]);
    const sizes = new Map(rows.map(([pid, , size]) => [pid, size]));
    return treeBytes(root, new Map(rows.map(([pid, parent]) => [pid, parent])), (pid) => sizes.get(pid) ?? 0);
  };
}

/** Samples a process tree until the returned function is called, which gives the peak in bytes. */
export function watchMemory(root: number): () => number {
  const [sample, intervalMs] = process.platform === 'linux' ? [procSampler(root), 50] : [psSampler(root), 200];
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, sample())), intervalMs);
  return () => {
    clearInterval(timer);
    return peak;
  };
}

import os from 'node:os';
import type { Cost } from './processes.ts';

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const below = sorted[Math.floor(middle)] ?? NaN;
  const above = sorted[Math.ceil(middle)] ?? NaN;
  return (below + above) / 2;
}

export const seconds = (value: number): string => `${value.toFixed(2)} s`;
export const kilobytes = (bytes: number): string => `${(bytes / 1e3).toFixed(1)} kB`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(bytes < 2e7 ? 1 : 0)} MB`;
export const ratio = (value: number): string => value.toFixed(3);

/** A figure, followed by its upper limit when it has one. */
export function against(value: number, limit: number | undefined, format: (value: number) => string = ratio): string {
  if (limit === undefined) return format(value);
  return `${format(value)} (target ${format(limit)}: ${value <= limit ? 'met' : 'MISSED'})`;
}

/** Prints a Markdown table, ready for the docs. */
export function printTable(head: string[], rows: string[][]): void {
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`;
  console.log(`\n${[head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')}\n`);
}

export function printMachine(): void {
  const processor = `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores`;
  const memory = `${(os.totalmem() / 1e9).toFixed(1)} GB`;
  console.log(`${processor}, ${memory}, ${os.type()} ${os.release()} ${os.arch()}, Node ${process.versions.node}`);
}

/** Takes the cases in turn, so that a busy spell on the machine falls on all alike, and gives each one's medians. */
export async function alternate<Name extends string>(
  runs: number,
  cases: Record<Name, () => Promise<Cost>>,
): Promise<Record<Name, Cost>> {
  const series = (Object.keys(cases) as Name[]).map((name) => ({ name, costs: [] as Cost[] }));
  for (let run = 1; run <= runs; run++) {
    for (const { name, costs } of series) {
      const cost = await cases[name]();
      costs.push(cost);
      console.error(`  ${run}/${runs} ${name}: ${seconds(cost.seconds)}, ${megabytes(cost.peakBytes)}`);
    }
  }
  const medians = series.map(({ name, costs }) => [
    name,
    { seconds: median(costs.map((cost) => cost.seconds)), peakBytes: median(costs.map((cost) => cost.peakBytes)) },
  ]);
  return Object.fromEntries(medians) as Record<Name, Cost>;
}

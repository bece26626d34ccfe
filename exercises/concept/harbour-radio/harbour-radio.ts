export type Priority = 'routine' | 'warning' | 'urgent';

export type Call =
  | { kind: 'arrival'; boat: string; berth: number }
  | { kind: 'weather'; knots: number }
  | { kind: 'help'; boat: string; aboard: number };

export function channelName(channel: number | string): string {
  throw new Error('Replace this line with your code');
}

export function logLine(call: Call): string {
  throw new Error('Replace this line with your code');
}

export function priority(call: Call): Priority {
  throw new Error('Replace this line with your code');
}

export function isPriority(value: unknown): value is Priority {
  throw new Error('Replace this line with your code');
}

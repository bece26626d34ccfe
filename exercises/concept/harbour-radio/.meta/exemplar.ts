export type Priority = 'routine' | 'warning' | 'urgent';

export type Call =
  | { kind: 'arrival'; boat: string; berth: number }
  | { kind: 'weather'; knots: number }
  | { kind: 'help'; boat: string; aboard: number };

export function channelName(channel: number | string): string {
  if (typeof channel === 'number') return `CH${String(channel).padStart(2, '0')}`;
  return channel.toUpperCase();
}

export function logLine(call: Call): string {
  switch (call.kind) {
    case 'arrival':
      return `${call.boat} to berth ${call.berth}`;
    case 'weather':
      return `Wind ${call.knots} knots`;
    case 'help':
      return `HELP ${call.boat}, ${call.aboard} aboard`;
  }
}

export function priority(call: Call): Priority {
  if (call.kind === 'help') return 'urgent';
  if (call.kind === 'weather' && call.knots >= 34) return 'warning';
  return 'routine';
}

export function isPriority(value: unknown): value is Priority {
  return value === 'routine' || value === 'warning' || value === 'urgent';
}

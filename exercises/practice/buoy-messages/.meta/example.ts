export type Reading =
  { kind: 'wave'; metres: number } | { kind: 'battery'; percent: number } | { kind: 'fault'; part: string };

export class BadMessageError extends Error {}

export function decode(text: string): Reading {
  const message = parse(text);
  if (!isRecord(message)) throw new BadMessageError('Unknown kind');

  switch (message.kind) {
    case 'wave':
      return { kind: 'wave', metres: amount(message, 'metres', Number.MAX_VALUE) };
    case 'battery':
      return { kind: 'battery', percent: amount(message, 'percent', 100) };
    case 'fault': {
      const part = message.part ?? 'unknown';
      if (typeof part !== 'string') throw new BadMessageError('Bad part');
      return { kind: 'fault', part };
    }
    default:
      throw new BadMessageError('Unknown kind');
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new BadMessageError('Not JSON', { cause });
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function amount(message: Record<string, unknown>, name: string, most: number): number {
  const value = message[name];
  if (typeof value !== 'number' || value < 0 || value > most) throw new BadMessageError(`Bad ${name}`);
  return value;
}

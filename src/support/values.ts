// Looks into parsed data whose shape is not yet known.

type Keys = readonly PropertyKey[];

export function isContainer(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

export function valueAt(root: unknown, keys: Keys): unknown {
  return keys.reduce((value, key) => (isContainer(value) ? value[key] : undefined), root);
}

export function listAt(root: unknown, keys: Keys): unknown[] {
  const value = valueAt(root, keys);
  return Array.isArray(value) ? value : [];
}

export function textAt(root: unknown, keys: Keys): string | undefined {
  const value = valueAt(root, keys);
  return typeof value === 'string' ? value : undefined;
}

type Implementation = (...values: unknown[]) => unknown;

interface Call {
  arguments: unknown[];
  this: unknown;
  result?: unknown;
  error?: unknown;
}

interface MockTracker {
  fn: (original?: Implementation, implementation?: Implementation) => Implementation;
  method: (object: Record<string, Implementation>, name: string, implementation?: Implementation) => Implementation;
  restoreAll: () => void;
  reset: () => void;
}

/** The functions and methods of node:test's `mock`. */
export function createMockTracker(): MockTracker {
  const restorers: (() => void)[] = [];

  function track(original: Implementation, first: Implementation, putBack?: () => void): Implementation {
    let implementation = first;
    const calls: Call[] = [];
    const once = new Map<number, Implementation>();
    function mocked(this: unknown, ...values: unknown[]): unknown {
      const chosen = once.get(calls.length) ?? implementation;
      const call: Call = { arguments: values, this: this };
      calls.push(call);
      try {
        call.result = chosen.apply(this, values);
        return call.result;
      } catch (error) {
        call.error = error;
        throw error;
      }
    }
    const mock = {
      calls,
      callCount: () => calls.length,
      resetCalls: () => void calls.splice(0),
      mockImplementation: (next: Implementation) => void (implementation = next),
      mockImplementationOnce: (next: Implementation, index = calls.length) => void once.set(index, next),
      restore(): void {
        implementation = original;
        putBack?.();
      },
    };
    restorers.push(() => mock.restore());
    return Object.assign(mocked, { mock });
  }

  function restoreAll(): void {
    for (const restore of restorers.splice(0).reverse()) restore();
  }

  return {
    fn: (original = () => undefined, implementation = original) => track(original, implementation),
    method(object, name, implementation) {
      const original = object[name];
      if (typeof original !== 'function') throw new TypeError(`${name} is not a method`);
      const mocked = track(original, implementation ?? original, () => (object[name] = original));
      object[name] = mocked;
      return mocked;
    },
    restoreAll,
    reset: restoreAll,
  };
}

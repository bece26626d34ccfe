import { type Clock, install } from '@sinonjs/fake-timers';
import { ModuleMocker } from 'jest-mock';
import type { Loader } from './loader.ts';
import type { Registry } from './suite.ts';

const mocker = new ModuleMocker(globalThis);
let clock: Clock | undefined;

function fakeClock(): Clock {
  if (!clock) throw new Error('Timers are not faked. Call jest.useFakeTimers() first.');
  return clock;
}

export function useRealTimers(): void {
  clock?.uninstall();
  clock = undefined;
}

const timers = {
  useFakeTimers(options?: { now?: number | Date }): void {
    useRealTimers();
    clock = install({
      now: options?.now ?? Date.now(),
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
    });
  },
  useRealTimers,
  advanceTimersByTime: (ms: number) => fakeClock().tick(ms),
  advanceTimersByTimeAsync: (ms: number) => fakeClock().tickAsync(ms),
  advanceTimersToNextTimer: () => fakeClock().next(),
  runAllTimers: () => fakeClock().runAll(),
  runAllTimersAsync: () => fakeClock().runAllAsync(),
  runOnlyPendingTimers: () => fakeClock().runToLast(),
  runOnlyPendingTimersAsync: () => fakeClock().runToLastAsync(),
  clearAllTimers: () => fakeClock().reset(),
  getTimerCount: () => fakeClock().countTimers(),
  setSystemTime: (now?: number | Date) => fakeClock().setSystemTime(now),
  now: () => Date.now(),
};

const mocks = {
  fn: mocker.fn.bind(mocker),
  spyOn: mocker.spyOn.bind(mocker),
  replaceProperty: mocker.replaceProperty.bind(mocker),
  isMockFunction: mocker.isMockFunction.bind(mocker),
  mocked: (value: unknown) => value,
  clearAllMocks: () => mocker.clearAllMocks(),
  resetAllMocks: () => mocker.resetAllMocks(),
  restoreAllMocks: () => mocker.restoreAllMocks(),
};

/** The `jest` object of the module at `importer`. */
export function createJestObject(importer: string, loader: Loader, registry: Registry): object {
  const requireActual = (specifier: string): unknown => loader.requireActual(specifier, importer);
  const createMockFromModule = (specifier: string): unknown => {
    const metadata = mocker.getMetadata(requireActual(specifier));
    return metadata && mocker.generateFromMetadata(metadata);
  };
  const mock = (specifier: string, factory = () => createMockFromModule(specifier)): void =>
    loader.mock(specifier, importer, factory);
  return {
    ...mocks,
    ...timers,
    mock,
    doMock: mock,
    unmock: (specifier: string) => loader.unmock(specifier, importer),
    requireActual,
    requireMock: (specifier: string) => loader.require(specifier, importer),
    createMockFromModule,
    resetModules: () => loader.forgetModules(),
    setTimeout: (ms: number) => void (registry.timeout = ms),
  };
}

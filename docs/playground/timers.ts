/** Wraps the global timers, and returns the set of those that have yet to fire. `onEnd` runs when one leaves it. */
export function watchTimers(onEnd: () => void): Set<number> {
  const { setTimeout, setInterval, clearTimeout } = self;
  const pending = new Set<number>();

  function clear(id: number): void {
    clearTimeout(id);
    if (pending.delete(id)) onEnd();
  }

  const watched =
    (start: Window["setTimeout"], repeats: boolean) =>
    (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
      const id: number = start(() => {
        callback(...values);
        if (!repeats) clear(id);
      }, delay);
      pending.add(id);
      return id;
    };

  Object.assign(self, {
    setTimeout: watched(setTimeout, false),
    setInterval: watched(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return pending;
}

import { useCallback, useLayoutEffect, useRef, useState } from "react";

/** State that work under way can read at any time, without waiting for the next render. */
export function useLatest<Value>(initial: Value): [Value, (value: Value) => void, () => Value] {
  const [value, setValue] = useState(initial);
  const latest = useRef(value);
  const set = useCallback((next: Value): void => {
    latest.current = next;
    setValue(next);
  }, []);
  const get = useCallback((): Value => latest.current, []);
  return [value, set, get];
}

/** A function that keeps its identity and always runs the code of the last render. */
export function useHandler<Args extends unknown[], Result>(
  handler: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback((...args: Args): Result => latest.current(...args), []);
}

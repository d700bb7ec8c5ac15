import { useState } from "react";

/** State that outlives its panel, which starts afresh with each edit of the problem and each change of tab. */
export function useRemembered<Value>(
  memory: Map<string, Value>,
  key = "",
): [Value | undefined, (value: Value) => void] {
  const [value, setValue] = useState(memory.get(key));
  const remember = (next: Value): void => {
    memory.set(key, next);
    setValue(next);
  };
  return [value, remember];
}

import { useEffect, useState, type Inputs } from "preact/hooks";

/** What `load` last gave: `undefined` until it first does, and an `Error` if it failed. */
export function useLoaded<T>(load: () => Promise<T>, inputs: Inputs): T | Error | undefined {
  const [loaded, setLoaded] = useState<T | Error>();
  useEffect(() => {
    let wanted = true;
    void load()
      .catch((error: unknown) => (error instanceof Error ? error : new Error(String(error))))
      .then((value) => wanted && setLoaded(value));
    return () => void (wanted = false);
  }, inputs);
  return loaded;
}

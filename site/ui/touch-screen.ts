import { useEffect, useState } from "preact/hooks";

/** What `load` gives, on a device whose main pointer is a finger. A laptop counts once it is folded into a tablet. */
export function useOnTouchScreen<Loaded>(load: () => Promise<Loaded>): Loaded | undefined {
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    const touch = matchMedia("(pointer: coarse)");
    async function update(): Promise<void> {
      const value = touch.matches ? await load().catch(() => undefined) : undefined;
      setLoaded(() => (touch.matches ? value : undefined));
    }
    void update();
    touch.addEventListener("change", update);
    return () => touch.removeEventListener("change", update);
  }, [load]);
  return loaded;
}

import { effect, signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { t } from "../../locales/translate.ts";
import { CannotLoad } from "./Notice.tsx";

export interface Lazy<Props> {
  (props: Props): JSX.Element;
  /** Settles once the component is on the page, or with `false` if it could not be downloaded. */
  mounted(): Promise<boolean>;
}

/** A component that is downloaded when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): Lazy<Props> {
  const component = signal<ComponentType<Props> | "failed" | undefined>(undefined);
  const onPage = signal(false);

  function Loader(props: Props): JSX.Element {
    const Loaded = component.value;
    useLayoutEffect(() => {
      if (typeof component.peek() === "function") return;
      component.value = undefined;
      load().then(
        (loaded) => (component.value = loaded),
        () => (component.value = "failed"),
      );
    }, []);
    useLayoutEffect(() => {
      onPage.value = typeof Loaded === "function";
      return () => void (onPage.value = false);
    }, [Loaded]);

    if (Loaded === "failed") return <CannotLoad />;
    return Loaded ? <Loaded {...props} /> : <p class="placeholder">{t("workspace.loading")}</p>;
  }

  function mounted(): Promise<boolean> {
    return new Promise((resolve) => {
      const stop = effect(() => {
        if (!onPage.value && component.value !== "failed") return;
        resolve(onPage.value);
        queueMicrotask(() => stop());
      });
    });
  }

  return Object.assign(Loader, { mounted });
}

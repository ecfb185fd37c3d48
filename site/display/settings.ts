import { LocalRecords } from "../storage/local-records.ts";

/** Each becomes an attribute of `<html>`, for styles/display.css. One that is absent follows the device. */
export interface DisplaySettings {
  readonly size?: string;
  readonly theme?: string;
  readonly contrast?: string;
}

const prefersContrast = matchMedia("(prefers-contrast: more)");

/** The learner's text size, theme and contrast. pages/_components/display-at-start.js reads the same record. */
export class Display {
  private readonly records: LocalRecords<DisplaySettings>;
  /** Kept here too, for a browser that refuses to store it. */
  private chosen: DisplaySettings = {};

  constructor(base: string) {
    this.records = new LocalRecords(base, "display", 1);
    const load = (): void => this.show(this.records.get("settings") ?? this.chosen);
    load();
    prefersContrast.addEventListener("change", load);
    // Another tab may change the settings, and so may a later page before Back restores this one.
    for (const type of ["storage", "pageshow"]) addEventListener(type, load);
  }

  get current(): Required<DisplaySettings> {
    const { size = "100", theme = "system", contrast } = this.chosen;
    return { size, theme, contrast: contrast ?? (prefersContrast.matches ? "more" : "usual") };
  }

  choose(change: DisplaySettings): void {
    this.show({ ...this.chosen, ...change });
    this.records.set("settings", this.chosen);
  }

  private show(settings: DisplaySettings): void {
    this.chosen = settings;
    Object.assign(document.documentElement.dataset, this.current);
  }
}

type KeyEvent = Pick<KeyboardEvent, "key" | "code">;

interface KeyNames {
  readonly key: string;
  readonly latin?: string;
}

/** On-screen keyboards give no `code`. */
const placeOf = ({ code, key }: KeyEvent): string => code || key.toLowerCase();

/**
 * Remembers what each key was called when it went down. Shift, Caps Lock, AltGr, Num Lock or a change of layout can give
 * it another name by the time it comes up, and the program would think it still held.
 */
export class PhysicalKeys {
  private readonly held = new Map<string, KeyNames>();

  constructor(private readonly onRelease: (names: KeyNames) => void) {}

  /** Gives the names to press, which for a repeating key are those that it began with. */
  down(event: KeyEvent & { readonly repeat: boolean }, names: KeyNames): KeyNames {
    const place = placeOf(event);
    if (!event.repeat) this.release(place);
    if (!this.held.has(place)) this.held.set(place, names);
    return this.held.get(place)!;
  }

  up(event: KeyEvent): void {
    // macOS reports no key's release while Cmd is down.
    if (event.key === "Meta") this.releaseAll();
    else this.release(placeOf(event));
  }

  /** For when releases will go elsewhere: the focus has left, or a menu has opened. */
  releaseAll(): void {
    for (const place of this.held.keys()) this.release(place);
  }

  private release(place: string): void {
    const names = this.held.get(place);
    if (!names) return;
    this.held.delete(place);
    // The keypad repeats other keys, and both may be down.
    if (![...this.held.values()].some(({ key }) => key === names.key)) this.onRelease(names);
  }
}

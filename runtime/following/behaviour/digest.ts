/** A running hash of what a program shows, quick enough for every frame of a game and every pixel of a drawing. */
export class Digest {
  private low = 0xdeadbeef;
  private high = 0x41c6ce57;

  addNumber(value: number): void {
    const [low, high] = [Math.imul(this.low ^ value, 2654435761), Math.imul(this.high ^ value, 1597334677)];
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13);
  }

  addText(text: string): void {
    for (let at = 0; at < text.length; at++) this.addNumber(text.charCodeAt(at));
  }

  toString(): string {
    return `${this.low} ${this.high}`;
  }
}

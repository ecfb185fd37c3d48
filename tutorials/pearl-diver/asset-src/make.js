// Writes this course's project-assets/: the drawings as PNG, and sounds made from sine waves.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import sharp from "sharp";

const source = (name) => fileURLToPath(new URL(name, import.meta.url));
const asset = (name) => source(`../project-assets/${name}`);

for (const name of ["sea", "pearl", "jelly"]) await sharp(source(`${name}.svg`)).toFile(asset(`${name}.png`));
await sharp(source("sub.svg")).toFile(asset("sub-right.png"));
await sharp(source("sub.svg")).flop().toFile(asset("sub-left.png"));

const RATE = 22050;

/** Each note is [from Hz, to Hz, seconds]; `edge` adds a buzzing overtone. */
function sound(name, edge, ...notes) {
  const samples = notes.flatMap(([from, to, seconds]) => {
    let phase = 0;
    return Array.from({ length: Math.round(seconds * RATE) }, (_, index) => {
      const along = index / (seconds * RATE);
      phase += (2 * Math.PI * (from + (to - from) * along)) / RATE;
      return 9000 * Math.min(1, index / 80) * (1 - along) * (Math.sin(phase) + edge * Math.sin(5 * phase));
    });
  });
  const wav = Buffer.alloc(44 + 2 * samples.length);
  wav.write("RIFF....WAVEfmt ....................data");
  const fields = { 4: wav.length - 8, 16: 16, 20: 0x10001, 24: RATE, 28: 2 * RATE, 32: 0x100002, 40: wav.length - 44 };
  for (const [offset, value] of Object.entries(fields)) wav.writeUInt32LE(value, Number(offset));
  samples.forEach((sample, index) => wav.writeInt16LE(Math.round(sample), 44 + 2 * index));
  writeFileSync(asset(name), wav);
}

sound("plink.wav", 0, [700, 1400, 0.06], [1568, 1568, 0.16]);
sound("fanfare.wav", 0.1, [523, 523, 0.09], [659, 659, 0.09], [784, 784, 0.09], [1047, 1047, 0.3]);
sound("zap.wav", 0.6, [420, 140, 0.09], [380, 90, 0.22]);

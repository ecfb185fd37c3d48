// Draws this course's pictures and synthesises its sounds, into project-assets/.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import sharp from "sharp";

const asset = (name) => fileURLToPath(new URL(`../project-assets/${name}`, import.meta.url));
const draw = (name, width, height, shapes) =>
  sharp(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`)).toFile(asset(name));
const times = (count, shape) => Array.from({ length: count }, (_, index) => shape(index)).join("");

const reed = (x, top, lean) => `
  <path d="M${x} 330Q${x} ${top + 50} ${x + lean} ${top}" fill="none" stroke-width="3"/>
  <path d="M${x + lean} ${top}l${-lean / 4} 24" stroke="#7a4a2b" stroke-width="8" stroke-linecap="round"/>`;

const pond = ({ sky, lights, hills, water, ripples, pads }) => `
  <linearGradient id="sky" x2="0" y2="1"><stop stop-color="${sky[0]}"/><stop offset="1" stop-color="${sky[1]}"/></linearGradient>
  <rect width="480" height="290" fill="url(#sky)"/>${lights}
  <path d="M0 250q60-50 130-14t120 4q70-52 140-18t90-2v80H0z" fill="${hills[0]}"/>
  <path d="M0 272q90-34 190-6t290-12v50H0z" fill="${hills[1]}"/>
  <rect y="286" width="480" height="74" fill="${water}"/>
  ${times(9, (i) => `<path d="M${(i * 137) % 450} ${294 + ((i * 23) % 62)}h${18 + (i % 3) * 10}" stroke="${ripples}" stroke-width="2" stroke-linecap="round"/>`)}
  <g stroke="${pads[1]}">${reed(12, 196, 8)}${reed(28, 222, 14)}${reed(452, 214, -12)}${reed(468, 186, -8)}</g>
  ${times(7, (i) => `<path d="M${30 + i * 70} 325l18 11a39 12 0 1 1 13-4z" fill="${pads[0]}" stroke="${pads[1]}" stroke-width="2" stroke-linejoin="round"/>`)}`;

await draw("night.png", 480, 360, pond({
  sky: ["#14123f", "#46408f"],
  lights: `${times(46, (i) => `<circle cx="${(i * i * 53 + i * 97) % 480}" cy="${(i * 71 + i * i * 7) % 205}" r="${0.6 + (i % 3) * 0.35}" fill="#dcd9ff"/>`)}
    <circle cx="330" cy="78" r="44" fill="#fff" opacity=".07"/><circle cx="330" cy="78" r="30" fill="#eeeaff"/>
    <g fill="#d2ccf2"><circle cx="320" cy="69" r="6"/><circle cx="341" cy="86" r="8"/><circle cx="320" cy="91" r="3"/></g>`,
  hills: ["#272664", "#1a2350"], water: "#1d4a7a", ripples: "#4a7fb5", pads: ["#237a57", "#12503c"],
}));
await draw("dawn.png", 480, 360, pond({
  sky: ["#6fb7f0", "#ffc48a"],
  lights: `<circle cx="215" cy="232" r="84" fill="#fff3b0" opacity=".4"/><circle cx="215" cy="232" r="56" fill="#ffe066"/>
    <path d="M60 92h84M84 78h36M320 122h100M352 108h44" stroke="#fff4ea" stroke-width="20" stroke-linecap="round"/>`,
  hills: ["#6aa876", "#4c9162"], water: "#58aedc", ripples: "#ffe3b8", pads: ["#3da56a", "#1f7048"],
}));
await draw("solid-white.png", 480, 360, `<rect width="480" height="360" fill="#fff"/>`);

const SKIN = `fill="#86dd4f" stroke="#1d4d1a" stroke-width="2" stroke-linejoin="round" stroke-linecap="round"`;
const eyes = (look) => times(2, (i) => `
  <circle cx="${21 + i * 22}" cy="11" r="9.5" ${SKIN}/><circle cx="${21 + i * 22}" cy="11" r="6" fill="#fff"/>
  <circle cx="${22 + i * 20}" cy="${11 + look}" r="3.2" fill="#16240f"/>`);
const limbs = (path) => `<g fill="none" stroke-linecap="round" stroke-linejoin="round">
  <path d="${path}" stroke="#1d4d1a" stroke-width="8"/><path d="${path}" stroke="#6cc53c" stroke-width="4.5"/></g>`;
await draw("frog.png", 64, 56, `
  ${limbs("M22 46Q4 30 7 44l6 7H5M42 46q18-16 15-2l-6 7h8")}
  <ellipse cx="32" cy="39" rx="17" ry="14" ${SKIN}/><ellipse cx="32" cy="43" rx="10" ry="8" fill="#e9f9b8"/>
  ${limbs("M22 41l2 10M42 41l-2 10")}<ellipse cx="32" cy="24" rx="23" ry="13" ${SKIN}/>${eyes(0)}
  <path d="M20 26q12 10 24 0" fill="none" stroke="#1d4d1a" stroke-width="2" stroke-linecap="round"/>
  <g fill="#ff9d9d"><circle cx="15" cy="26" r="2.6"/><circle cx="49" cy="26" r="2.6"/></g>`);
await draw("frog-leap.png", 64, 78, `
  ${limbs("M25 50l-8 10 5 10-7 3M39 50l8 10-5 10 7 3M19 41L7 37 5 29M45 41l12-4 2-8")}
  <ellipse cx="32" cy="42" rx="14" ry="15" ${SKIN}/><ellipse cx="32" cy="46" rx="8" ry="8" fill="#e9f9b8"/>
  <ellipse cx="32" cy="24" rx="22" ry="14" ${SKIN}/>${eyes(-2.5)}
  <ellipse cx="32" cy="28" rx="11" ry="7" fill="#6e1530"/><ellipse cx="32" cy="31.5" rx="6.5" ry="3.2" fill="#ff7d9c"/>`);
await draw("firefly.png", 36, 32, `
  <radialGradient id="glow"><stop offset=".35" stop-color="#fff37a"/><stop offset="1" stop-color="#fff37a" stop-opacity="0"/></radialGradient>
  <circle cx="14" cy="18" r="14" fill="url(#glow)"/><ellipse cx="15" cy="18" rx="7.5" ry="5.5" fill="#fffbd0" stroke="#e0b000"/>
  <path d="M23 15C9 10 14 0 20 5q3 3 3 10" fill="#e3f4ff" stroke="#7c9cc4"/><circle cx="22" cy="17" r="4.5" fill="#b5562c"/>
  <path d="M28 12q0-5 3-6M30 13q2-3 5-3" fill="none" stroke="#f0a070" stroke-linecap="round"/>
  <circle cx="28.5" cy="16" r="4.8" fill="#e8874a"/><circle cx="30" cy="15" r="2.2" fill="#fff"/><circle cx="30.6" cy="15" r="1.1"/>`);
await draw("wasp.png", 52, 38, `
  <path d="M23 18C12 2 26-3 27 10 36-4 46 6 27 19" fill="#e3f4ff" stroke="#7c9cc4" stroke-width="1.3"/>
  <path d="M41 21l10 5-10 3z" fill="#f4f0ff" stroke="#2b1a08"/>
  <ellipse cx="29" cy="25" rx="14" ry="10" fill="#ff9f1c" stroke="#2b1a08" stroke-width="1.5"/>
  <path d="M26 16q3 9 0 18M34 16.5q3 8.5 0 17" fill="none" stroke="#2b1a08" stroke-width="4"/>
  <circle cx="11" cy="22" r="9.5" fill="#ffb84d" stroke="#2b1a08" stroke-width="1.5"/>
  <circle cx="8.5" cy="21" r="3.4" fill="#fff"/><circle cx="7.5" cy="21.5" r="1.8" fill="#c2181b"/>
  <path d="M4 19.5l9-4M5 28q3-2.5 7 0" fill="none" stroke="#2b1a08" stroke-width="1.8" stroke-linecap="round"/>`);

const RATE = 16000;

/** An 8-bit sound that fades out. `pitch` gives its frequency and `wave` its shape. */
function synthesise(name, seconds, pitch, wave = Math.sin) {
  let angle = 0;
  const samples = Uint8Array.from({ length: seconds * RATE }, (_, index) => {
    const time = index / RATE;
    angle += (2 * Math.PI * pitch(time)) / RATE;
    return 128 + 48 * Math.min(1, time * 200) * (1 - time / seconds) * wave(angle);
  });
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const header = ["RIFF", words(36 + samples.length), "WAVEfmt ", words(16, 0x10001, RATE, RATE, 0x80001), "data", words(samples.length)];
  writeFileSync(asset(name), Buffer.concat([...header, samples].map((part) => Buffer.from(part))));
}

synthesise("boing.wav", 0.35, (time) => 170 + 900 * time + 45 * Math.sin(time * 150));
synthesise("gulp.wav", 0.2, (time) => (time < 0.08 ? 520 - 4200 * time : 200 + 6500 * (time - 0.08)));
synthesise("buzz.wav", 0.5, (time) => 150 + 18 * Math.sin(time * 60), (angle) => ((angle / Math.PI) % 2) - 1);

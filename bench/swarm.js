// Times `stepbook run` on 1,024 clones for 600 frames, beside a peer that takes the same folder and flags.
// Usage: node bench/swarm.js [PEER COMMAND…]
import { fileURLToPath } from "node:url";
import { judge, median, STEPBOOK, timeCommand } from "./measure.js";

const FLAGS = [fileURLToPath(new URL("swarm", import.meta.url)), "--frames", "600", "--seed", "1"];
const EXPECTED = "1024 120626";

function secondsFor(label, command, runs) {
  const times = Array.from({ length: runs }, () => {
    const { seconds, stdout } = timeCommand([...command, ...FLAGS]);
    if (stdout.trim() !== EXPECTED) throw new Error(`${label} printed "${stdout.trim()}", not "${EXPECTED}"`);
    return seconds;
  });
  console.log(`${label}: ${median(times).toFixed(2)} s, printing ${EXPECTED}`);
  return median(times);
}

const ours = secondsFor("stepbook", [...STEPBOOK, "run"], 3);
const peer = process.argv.slice(2);
if (peer.length > 0) judge("speed against the peer", secondsFor("peer", peer, 1) / ours, "×", { atLeast: 8 });

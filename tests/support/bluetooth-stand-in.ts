// Runs in the page, in place of navigator.bluetooth: the simulated robot behind GATT, as strict as Chromium is.
import { RealClock } from "../../runtime/libraries/drawing/time/clock.ts";
import { hexOf } from "../../runtime/libraries/root-robot/packets.ts";
import { SimulatedRobot } from "../../runtime/libraries/root-robot/simulator.ts";

const ROOT = "48c5d828-ac2a-442d-97a3-0c9822b04979";
const uart = (digit) => `6e40000${digit}-b5a3-f393-e0a9-e50e24dcca9e`;
const refusal = (name) => Promise.reject(new DOMException("Refused by the stand-in", name));

const robot = new SimulatedRobot(new RealClock());
const standIn = {
  robot,
  written: [],
  overlaps: 0,
  cancelChooser: false,
  failConnection: false,
  held: undefined,
  mute: false,
};
let [writing, notifying] = [false, false];

const fromRobot = Object.assign(new EventTarget(), { startNotifications: async () => (notifying = true) });
const toRobot = {
  async writeValueWithResponse(packet) {
    if (writing) standIn.overlaps++;
    if (writing || !device.gatt.connected) return refusal("NetworkError");
    writing = true;
    standIn.written.push(hexOf(packet));
    sessionStorage.lastWritten = hexOf(packet);
    await new Promise((resolve) => robot.send(packet, resolve));
    await standIn.held;
    writing = false;
  },
};
const service = { getCharacteristic: async (uuid) => ({ [uart(2)]: toRobot, [uart(3)]: fromRobot })[uuid] };

function receive(packet) {
  if (!notifying || standIn.mute) return;
  fromRobot.value = new DataView(Uint8Array.of(0, ...packet).buffer, 1);
  fromRobot.dispatchEvent(new Event("characteristicvaluechanged"));
}

const device = Object.assign(new EventTarget(), {
  name: "Root <b>7</b>",
  allowed: [],
  gatt: {
    connected: false,
    async connect() {
      if (standIn.failConnection) return refusal("NetworkError");
      robot.listen({ received: receive, closed() {} });
      this.connected = true;
      return this;
    },
    disconnect() {
      if (!this.connected) return;
      this.connected = notifying = false;
      robot.close();
      device.dispatchEvent(new Event("gattserverdisconnected"));
    },
    getPrimaryService: async (uuid) =>
      uuid === uart(1) && device.allowed.includes(uuid) ? service : refusal("SecurityError"),
  },
});

async function requestDevice({ filters, optionalServices }) {
  if (standIn.cancelChooser || !filters.some(({ services }) => services.includes(ROOT)))
    return refusal("NotFoundError");
  return Object.assign(device, { allowed: optionalServices });
}

Object.defineProperty(navigator, "bluetooth", { value: { requestDevice }, configurable: true });
window.standIn = Object.assign(standIn, { gatt: device.gatt });

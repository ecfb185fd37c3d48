import type { Transport, TransportListener } from "../../../runtime/libraries/root-robot/transport.ts";

const ROOT_SERVICE = "48c5d828-ac2a-442d-97a3-0c9822b04979";
const UART_SERVICE = "6e400001-b5a3-f393-e0a9-e50e24dcca9e";
const TO_ROBOT = "6e400002-b5a3-f393-e0a9-e50e24dcca9e";
const FROM_ROBOT = "6e400003-b5a3-f393-e0a9-e50e24dcca9e";
const CONNECTION_TIMEOUT = 20_000;

class BluetoothTransport implements Transport {
  readonly name: string;
  #listener: TransportListener | undefined;
  /** Packets to write, of which the first is in progress: Web Bluetooth refuses a write while another is under way. */
  #queue: { readonly packet: Uint8Array; readonly written: () => void }[] = [];
  /** The browser hands back the same objects on reconnecting, so old listeners must go. */
  readonly #listening = new AbortController();

  constructor(
    private readonly device: BluetoothDevice,
    private readonly toRobot: BluetoothRemoteGATTCharacteristic,
    fromRobot: BluetoothRemoteGATTCharacteristic,
  ) {
    this.name = device.name ?? "Root";
    const { signal } = this.#listening;
    const receive = (): void => {
      const { buffer, byteOffset, byteLength } = fromRobot.value!;
      this.#listener?.received(new Uint8Array(buffer, byteOffset, byteLength).slice());
    };
    (fromRobot as EventTarget).addEventListener("characteristicvaluechanged", receive, { signal });
    (device as EventTarget).addEventListener("gattserverdisconnected", () => this.close(), { signal });
  }

  listen(listener: TransportListener): void {
    this.#listener = listener;
  }

  send(packet: Uint8Array, written: () => void): void {
    if (this.#queue.push({ packet, written }) === 1) void this.#drain();
  }

  close(): void {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    this.#queue = [];
    this.device.gatt?.disconnect();
    this.#listener?.closed();
  }

  async #drain(): Promise<void> {
    const queue = this.#queue;
    while (queue[0] && !this.#listening.signal.aborted) {
      try {
        await this.toRobot.writeValueWithResponse(new Uint8Array(queue[0].packet));
      } catch {
        return this.close();
      }
      // Call `written` before the shift, so that a packet it sends does not start a second #drain.
      queue[0].written();
      queue.shift();
    }
  }
}

export function hasBluetooth(): boolean {
  return navigator.bluetooth !== undefined;
}

/** Why the browser would not even list the robots. */
export class BluetoothRefused extends Error {
  constructor(readonly reason: "inFrame" | "forbidden") {
    super(reason);
  }
}

function isInFrame(): boolean {
  return window.top !== window;
}

/** Why `hasBluetooth` is false. An https page is insecure only when an http page frames it. */
export function whyNoBluetooth(): "noBluetooth" | "notSecure" | "notice.inFrame" {
  if (isSecureContext) return "noBluetooth";
  return isInFrame() && location.protocol === "https:" ? "notice.inFrame" : "notSecure";
}

function noRobot({ name, message }: Error): undefined {
  if (name === "SecurityError") throw new BluetoothRefused(isInFrame() ? "inFrame" : "forbidden");
  // Chrome gives a school's ban on Bluetooth the same name as a cancelled choice.
  if (name === "NotFoundError" && /disabled|blocked/i.test(message)) throw new BluetoothRefused("forbidden");
  if (name !== "NotFoundError") throw new Error(message);
}

async function open(device: BluetoothDevice): Promise<Transport> {
  const uart = await (await device.gatt!.connect()).getPrimaryService(UART_SERVICE);
  const toRobot = await uart.getCharacteristic(TO_ROBOT);
  const fromRobot = await uart.getCharacteristic(FROM_ROBOT);
  await fromRobot.startNotifications();
  return new BluetoothTransport(device, toRobot, fromRobot);
}

/** Lets the learner pick a robot. Gives nothing if they pick none, and rejects if it will not connect. */
export async function connectRobot(): Promise<Transport | undefined> {
  const device = await navigator.bluetooth
    .requestDevice({ filters: [{ services: [ROOT_SERVICE] }], optionalServices: [UART_SERVICE] })
    .catch(noRobot);
  if (!device) return undefined;
  const tooLate = new Promise<never>((_, reject) => setTimeout(reject, CONNECTION_TIMEOUT));
  return Promise.race([open(device), tooLate]).catch((error: unknown) => {
    device.gatt?.disconnect();
    throw error;
  });
}

export interface TransportListener {
  received(packet: Uint8Array): void;
  /** The robot has gone, or a write has failed. */
  closed(): void;
}

/** Carries packets to and from a robot, real or simulated. */
export interface Transport {
  readonly name: string;
  listen(listener: TransportListener): void;
  /** Packets go in order, one at a time. `written` is called once this one has gone. */
  send(packet: Uint8Array, written: () => void): void;
  close(): void;
}

export type ToRobot = { readonly type: "robot-received"; readonly packet: Uint8Array };
export type FromRobot = { readonly type: "robot-send"; readonly packet: Uint8Array };

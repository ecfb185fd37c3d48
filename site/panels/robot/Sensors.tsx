import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { BUMPERS, TOUCH_PADS } from "../../../runtime/libraries/root-robot/commands.ts";
import { HoldButton } from "../common/HoldButton.tsx";
import { t } from "../../../locales/translate.ts";
import type { Connection } from "./connection.ts";

const NAMES = { bumpers: BUMPERS, touch: TOUCH_PADS };

interface SensorProps {
  readonly connection: Connection;
  readonly sensor: keyof typeof NAMES;
}

/** Lamps for a real robot's bumpers or pads; on the simulated one they can be pressed. */
export function Sensor({ connection, sensor }: SensorProps): VNode {
  const bits = connection.sensors.value[sensor];
  const labelId = useId();
  return (
    <div class={`robot-sensor ${sensor}`} role="group" aria-labelledby={labelId}>
      <span id={labelId}>{t(`robot.${sensor}`)}</span>
      {NAMES[sensor].map((name, at) => (
        <HoldButton
          key={name}
          class="chip"
          disabled={!connection.simulated}
          aria-pressed={(bits & (0x80 >> at)) !== 0}
          onHold={(down) => connection.simulator.press(sensor, at, down)}
        >
          {t(`robot.${name}`)}
        </HoldButton>
      ))}
    </div>
  );
}

/** The touch pads and cliff sensor, and buttons that trigger faults in the simulated robot. */
export function MoreSensors({ connection }: { readonly connection: Connection }): VNode {
  const { simulator, simulated } = connection;
  const labelId = useId();
  return (
    <div class="robot-more">
      <Sensor connection={connection} sensor="touch" />
      <div class="robot-sensor" role="group" aria-labelledby={labelId}>
        <span id={labelId}>{t("robot.trouble")}</span>
        <HoldButton
          class="chip"
          disabled={!simulated}
          aria-pressed={connection.sensors.value.cliff}
          onHold={(down) => simulator.feel("cliff", Number(down))}
        >
          {t("robot.event.cliff")}
        </HoldButton>
        {simulated &&
          (["stall", "nose"] as const).map((event) => (
            <button key={event} type="button" class="chip" onClick={() => simulator.feel(event)}>
              {t(`robot.event.${event}`)}
            </button>
          ))}
      </div>
    </div>
  );
}

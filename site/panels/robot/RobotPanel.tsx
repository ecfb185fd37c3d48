import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Drawing } from "../drawing/Drawing.tsx";
import { FullScreenFrame } from "../drawing/FullScreenFrame.tsx";
import { Icon } from "../../ui/Icon.tsx";
import type { Workspace } from "../../session/workspace.ts";
import { hasBluetooth, whyNoBluetooth } from "./bluetooth.ts";
import { t } from "../../../locales/translate.ts";
import { PacketLog } from "./PacketLog.tsx";
import "./robot.css";
import { MoreSensors, Sensor } from "./Sensors.tsx";
import { Station } from "./station.ts";

const PACES = [1, 4, 16];
const DRAWERS = ["sensors", "packets"] as const;

/** One for the page, so that a robot stays connected while panels come and go. */
const station = new Station();
const { connection } = station;

function Heading(): VNode {
  const { battery } = connection.sensors.value;
  const connecting = station.connecting.value;
  const toggle = (): void => (connection.simulated ? void station.connect() : station.disconnect());
  return (
    <div class="robot-connection" data-simulated={connection.simulated}>
      <p>
        <strong role="status">
          {connection.simulated ? t("robot.simulated") : connection.transport.value.name}
        </strong>
        <span>{battery === undefined ? "\u00a0" : t("robot.battery", { percent: battery })}</span>
      </p>
      {hasBluetooth() && (
        <button
          type="button"
          class="button small"
          aria-disabled={connecting}
          onClick={connecting ? undefined : toggle}
        >
          {t(connecting ? "robot.connecting" : connection.simulated ? "robot.connect" : "robot.disconnect")}
        </button>
      )}
      <button
        type="button"
        class="button robot-stop"
        aria-label={t("robot.stopRobot")}
        onClick={() => station.stop()}
      >
        <Icon name="stop" />
        {t("robot.stop")}
      </button>
    </div>
  );
}

function Pace(): VNode {
  return (
    <label class="robot-pace">
      {t("robot.pace")}
      <select
        value={station.pace.value}
        onChange={({ currentTarget }) => station.setPace(Number(currentTarget.value))}
      >
        {PACES.map((pace) => (
          <option key={pace} value={pace}>
            {pace}×
          </option>
        ))}
      </select>
    </label>
  );
}

export function RobotPanel({ workspace }: { readonly workspace: Workspace }): VNode {
  const [open, setOpen] = useState<(typeof DRAWERS)[number]>();
  useLayoutEffect(() => station.serve(workspace.runner), [workspace.runner]);
  const notice = station.notice.value;
  const panel = (buttons: VNode): VNode => (
    <div class="robot-panel">
      <Heading />
      {!hasBluetooth() && <p class="robot-hint">{t(`robot.${whyNoBluetooth()}`)}</p>}
      {notice && (
        <p class="notice warn" role="alert">
          {t(`robot.notice.${notice}`)}{" "}
          {notice === "inFrame" && (
            <a href={location.href} target="_blank" rel="noopener">
              {t("robot.openInTab")}
            </a>
          )}
        </p>
      )}
      <Drawing workspace={workspace} buttons={buttons}>
        <Sensor connection={connection} sensor="bumpers" />
      </Drawing>
      <div class="robot-drawers">
        {DRAWERS.map((name) => (
          <button
            key={name}
            type="button"
            class="button small quiet"
            aria-expanded={open === name}
            onClick={() => setOpen(open === name ? undefined : name)}
          >
            {t(`robot.${name}`)}
          </button>
        ))}
        {connection.simulated && <Pace />}
      </div>
      {open === "sensors" && <MoreSensors connection={connection} />}
      {open === "packets" && <PacketLog connection={connection} />}
    </div>
  );
  return <FullScreenFrame workspace={workspace}>{panel}</FullScreenFrame>;
}

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { DrawingView } from "../drawing/DrawingView.tsx";
import { FullScreenFrame } from "../drawing/FullScreenFrame.tsx";
import type { Workspace } from "../../session/workspace.ts";
import { hasBluetooth, whyNoBluetooth } from "./bluetooth.ts";
import { t } from "../../../locales/translate.ts";
import { PacketLog } from "./PacketLog.tsx";
import "./robot.css";
import { MoreSensors, Sensor } from "./Sensors.tsx";
import { RobotController } from "./controller.ts";
import { Button, SmallButton } from "../../ui/Button.tsx";

const PACES = [1, 4, 16];
const SECTIONS = ["sensors", "packets"] as const;

/** One controller for the whole page, so that a robot stays connected when the panel is remounted. */
const controller = new RobotController();
const { connection } = controller;

function ConnectionBar(): VNode {
  const { battery } = connection.sensors.value;
  const connecting = controller.connecting.value;
  const action = connecting ? "connecting" : connection.simulated ? "connect" : "disconnect";
  const toggle = (): void => (connection.simulated ? void controller.connect() : controller.disconnect());
  return (
    <div class="robot-connection" data-simulated={connection.simulated}>
      <p>
        <strong role="status">
          {connection.simulated ? t("robot.simulated") : connection.transport.value.name}
        </strong>
        <span>{battery === undefined ? "\u00a0" : t("robot.battery", { percent: battery })}</span>
      </p>
      {hasBluetooth() && (
        <SmallButton
          label={t(`robot.${action}`)}
          aria-disabled={connecting}
          onClick={connecting ? undefined : toggle}
        />
      )}
      <Button
        variant="robot-stop"
        icon="stop"
        label={t("robot.stop")}
        aria-label={t("robot.stopRobot")}
        onClick={() => controller.stop()}
      />
    </div>
  );
}

function PaceSelect(): VNode {
  return (
    <label class="robot-pace">
      {t("robot.pace")}
      <select
        value={controller.pace.value}
        onChange={({ currentTarget }) => controller.setPace(Number(currentTarget.value))}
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
  const [open, setOpen] = useState<(typeof SECTIONS)[number]>();
  useLayoutEffect(() => controller.attach(workspace.runner), [workspace.runner]);
  const sections = useRef<HTMLDivElement>(null);
  // In a low panel, a section opens below the fold.
  useLayoutEffect(() => {
    if (open) sections.current?.nextElementSibling?.scrollIntoView({ block: "nearest" });
  }, [open]);
  const notice = controller.notice.value;
  const panel = (buttons: VNode): VNode => (
    <div class="robot-panel">
      <ConnectionBar />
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
      <DrawingView workspace={workspace} buttons={buttons}>
        <Sensor connection={connection} sensor="bumpers" />
      </DrawingView>
      <div ref={sections} class="robot-sections">
        {SECTIONS.map((name) => (
          <SmallButton
            key={name}
            variant="quiet"
            label={t(`robot.${name}`)}
            aria-expanded={open === name}
            onClick={() => setOpen(open === name ? undefined : name)}
          />
        ))}
        {connection.simulated && <PaceSelect />}
      </div>
      {open === "sensors" && <MoreSensors connection={connection} />}
      {open === "packets" && <PacketLog connection={connection} />}
    </div>
  );
  return <FullScreenFrame workspace={workspace}>{panel}</FullScreenFrame>;
}

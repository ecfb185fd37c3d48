import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { hexOf } from "../../../runtime/libraries/root-robot/packets.ts";
import { t } from "../../../locales/translate.ts";
import type { Connection } from "./connection.ts";
import { describePacket } from "./describe-packet.ts";

/** Splits a packet's hex into device, command, id, payload and checksum. */
const FIELDS = /^(..)(..)(..)(.*)(..)$/;

export function PacketLog({ connection }: { readonly connection: Connection }): VNode {
  const log = connection.log.value;
  const box = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  useLayoutEffect(() => {
    if (following.current) box.current!.scrollTo(0, box.current!.scrollHeight);
  }, [log]);
  return (
    <div
      ref={box}
      class="robot-log"
      role="group"
      aria-label={t("robot.packets")}
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) =>
        (following.current = scrollHeight - scrollTop - clientHeight < 60)
      }
    >
      <ol>
        {log.map((entry) => (
          <li key={entry.number} data-direction={entry.direction}>
            <span role="img" aria-label={t(`robot.${entry.direction}`)}>
              {entry.direction === "sent" ? "→" : "←"}
            </span>
            <span>{describePacket(entry)}</span>
            <code>{hexOf(entry.packet).replace(FIELDS, "$1 $2 $3 $4 $5")}</code>
          </li>
        ))}
      </ol>
    </div>
  );
}

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { linkTo } from "../../sharing/share-links.ts";
import { errorMessageOf } from "../../sharing/error-message.ts";
import { Notice } from "../../ui/Notice.tsx";
import { useLoaded } from "../../ui/use-loaded.ts";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";
import { downloadWork } from "../../sharing/download-work.ts";
import { Button, SmallButton } from "../../ui/Button.tsx";

export function ShareLink({ session }: { session: Session }): JSX.Element {
  const link = useLoaded(() => linkTo(session.storage, session.project.current.peek()), []);
  const field = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState("");
  const zipInstead = (text: string): JSX.Element => (
    <Notice tone="warn" text={text}>
      <SmallButton label={t("workspace.downloadZip")} onClick={() => downloadWork(session)} />
    </Notice>
  );
  if (!link) return <p class="placeholder">{t("workspace.loading")}</p>;
  if (link instanceof Error) return zipInstead(errorMessageOf(link));

  async function copy(url: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      setStatus(t("workspace.linkCopied"));
    } catch {
      // A plain-HTTP site has no clipboard, and a school may have forbidden it.
      field.current?.select();
      setStatus(t("workspace.copyYourself"));
    }
  }
  return (
    <div class="share">
      <p>{t("workspace.shareExplained")}</p>
      {link.leftOut.length > 0 &&
        zipInstead(t("workspace.uploadsNeedZip", { names: link.leftOut.join(", ") }))}
      <div class="button-row">
        <input
          ref={field}
          readOnly
          aria-label={t("workspace.link")}
          value={link.url}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <Button variant="primary" label={t("workspace.copyLink")} onClick={() => copy(link.url)} />
      </div>
      <p class="aside" role="status">
        {status}
      </p>
    </div>
  );
}

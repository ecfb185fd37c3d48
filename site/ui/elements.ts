export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A place whose text screen readers say whenever it changes. */
export function spokenStatus(): HTMLElement {
  const status = element("p", { className: "visually-hidden" });
  status.setAttribute("role", "status");
  document.querySelector("main")?.append(status);
  return status;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Adds a hidden element whose text screen readers announce whenever it changes. */
export function addLiveRegion(): HTMLElement {
  const status = element("p", { className: "visually-hidden" });
  status.setAttribute("role", "status");
  document.querySelector("main")?.append(status);
  return status;
}

/**
 * Runs in a page, and changes it as Chrome's translator does: it joins neighbouring texts, replaces each with two nested
 * <font> elements, skips what is marked translate="no", and goes on with text that appears later. It translates into capitals.
 */
export function translatePage() {
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const parents = new Set();
    while (walker.nextNode())
      if (walker.currentNode.data.trim()) parents.add(walker.currentNode.parentElement);
    for (const parent of parents) {
      if (!parent.translate || parent.closest("font, script, style, textarea")) continue;
      for (const text of [...parent.childNodes]) {
        if (!(text instanceof Text) || !text.isConnected) continue;
        while (text.nextSibling instanceof Text) {
          text.appendData(text.nextSibling.data);
          text.nextSibling.remove();
        }
        const font = document.createElement("font");
        font.appendChild(document.createElement("font")).textContent = text.data.toUpperCase();
        text.replaceWith(font);
      }
    }
  }
  translate();
  new MutationObserver(() => setTimeout(translate)).observe(document.body, {
    childList: true,
    characterData: true,
    subtree: true,
  });
}

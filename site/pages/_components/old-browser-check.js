// Shows the notice of OldBrowser.astro. It is ES5 and no module, so that it runs where the rest cannot be parsed.
(function () {
  var appUrl = document.querySelector("script[data-app]").getAttribute("data-app");

  function show() {
    document.getElementById("old-browser").removeAttribute("hidden");
  }

  // The newest things that the workspace's scripts and styles use.
  function isRecent() {
    return (
      "noModule" in document.createElement("script") &&
      Object.hasOwn &&
      Array.prototype.findLast &&
      Array.prototype.toSorted &&
      window.HTMLDialogElement &&
      window.ResizeObserver &&
      CSS.supports("selector(:has(a))") &&
      CSS.supports("color", "color-mix(in srgb, red, blue)") &&
      new RegExp("(?<=a)b")
    );
  }

  try {
    if (!isRecent()) show();
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the name.
  } catch (error) {
    show();
  }

  window.addEventListener("error", function (event) {
    var isOurs = String(event.filename).indexOf(appUrl) >= 0;
    // JSON.parse throws a SyntaxError too, but from inside a function, which the stack then names.
    var isUnparsed = event.error instanceof SyntaxError && String(event.error.stack).indexOf(appUrl) < 0;
    if (isOurs && isUnparsed) show();
  });
})();

// Other people's code inside packages that come ready compiled, where no bundler can see it. Each row is a name,
// an SPDX licence id, the copyright holders and where the source is. Check the rows when a package is upgraded.

const EMSCRIPTEN = [
  ["Emscripten", "MIT", "the Emscripten authors", "https://github.com/emscripten-core/emscripten"],
  ["musl", "MIT", "Rich Felker and others", "https://musl.libc.org/"],
];

const CPYTHON = [
  "CPython",
  "Python-2.0.1",
  "(c) 2001 Python Software Foundation, (c) 2000 BeOpen.com, (c) 1995-2001 Corporation for National Research " +
    "Initiatives, (c) 1991-1995 Stichting Mathematisch Centrum, Amsterdam. All Rights Reserved",
  "https://github.com/python/cpython\nNotices of the code that it includes: https://docs.python.org/3/license.html",
];

export const COMPILED_IN = {
  pagefind: [
    ["Snowball", "BSD-3-Clause", "Martin Porter, Richard Boulton and others", "https://snowballstem.org/"],
  ],
  pyodide: [
    CPYTHON,
    ...EMSCRIPTEN,
    ["bzip2", "bzip2-1.0.6", "Julian R Seward", "https://sourceware.org/bzip2/"],
    [
      "error-stack-parser",
      "MIT",
      "Eric Wendelin and others",
      "https://github.com/stacktracejs/error-stack-parser",
    ],
    [
      "Expat",
      "MIT",
      "Thai Open Source Software Center Ltd, Clark Cooper and the Expat maintainers",
      "https://libexpat.github.io/",
    ],
    [
      "HACL*",
      "MIT",
      "INRIA, CMU, Microsoft Corporation and the HACL* contributors",
      "https://github.com/hacl-star/hacl-star",
    ],
    ["hiwire", "MPL-2.0", "the hiwire authors", "https://github.com/pyodide/hiwire"],
    ["libffi", "MIT", "Anthony Green, Red Hat, Inc and others", "https://github.com/libffi/libffi"],
    ["mpdecimal", "BSD-2-Clause", "Stefan Krah", "https://www.bytereef.org/mpdecimal/"],
    ["zlib", "Zlib", "Jean-loup Gailly and Mark Adler", "https://zlib.net/"],
    ["Zstandard", "BSD-3-Clause", "Meta Platforms, Inc. and affiliates", "https://github.com/facebook/zstd"],
  ],
  skulpt: [
    CPYTHON,
    [
      "setImmediate",
      "MIT",
      "Barnesandnoble.com, llc, Donavon West and Domenic Denicola",
      "https://github.com/YuzuJS/setImmediate",
    ],
    ["strftime", "MIT", "Sami Samhuri", "https://github.com/samsonjs/strftime"],
    ["strptime", "MIT", "the strptime authors", "https://github.com/Katochimoto/strptime"],
  ],
  wabt: EMSCRIPTEN,
};

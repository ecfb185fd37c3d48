/**
 * A Pytch program must play as it does on the reference VM, even where that departs from CPython. So the
 * repairs that could change a working program's results are made only for programs without `import pytch`.
 */
export const dialect = { followsReference: false };

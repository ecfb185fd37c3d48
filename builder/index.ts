export { formatDiagnostic, InputError, type Diagnostic } from "./diagnostic.ts";

// The notices of the packages whose files a site takes as they are. The other parts write their own.
import { packageFolder, writeNotices } from "../licences.js";

export default function buildLicences() {
  for (const name of ["pagefind", "pyodide", "scratchblocks", "wabt"])
    writeNotices(name, [packageFolder(name)]);
}

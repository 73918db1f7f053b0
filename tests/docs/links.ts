import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { anchors, relativeLinks } from "./markdown.ts";

/** The relative links of the page at `path` whose file or heading does not exist. */
export function brokenLinks(path) {
  return relativeLinks(readFileSync(path, "utf8")).filter((link) => {
    const [file, anchor] = link.split("#").map(decodeURIComponent);
    const target = file === "" ? path : resolve(dirname(path), file);
    if (!existsSync(target)) return true;
    if (anchor === undefined || !target.endsWith(".md")) return false;
    return !anchors(readFileSync(target, "utf8")).includes(anchor);
  });
}

import type { Location } from "@trace/console-api";

const NODE_MODULES = /^.*[\\/]node_modules(?=[\\/])/s;
const CARGO = /^.*[\\/]\.cargo[\\/](?:registry[\\/]src[\\/][^\\/]+|git[\\/]checkouts)(?=[\\/])/s;

/** Drops what says nothing about a path: where its package is installed, or the working directory. */
export function shortenPath(path: string, directory: string): string {
  const plain = path.replace(/^file:\/\//, "");
  const short = plain.replace(NODE_MODULES, "<npm>").replace(CARGO, "<cargo>");
  const isBelow =
    directory.length > 1 && short.startsWith(directory) && /[\\/]/.test(short.charAt(directory.length));
  return isBelow ? short.slice(directory.length + 1) : short;
}

/** `file:line:column`, as far as those are known. It is empty if the place is unknown. */
export function formatLocation(location: Location | undefined, directory: string): string {
  const place = location?.modulePath || shortenPath(location?.file ?? "", directory);
  if (place === "" || location?.line === undefined) return place;
  return `${place}:${location.line}${location.column === undefined ? "" : `:${location.column}`}`;
}

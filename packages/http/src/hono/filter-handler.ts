import type { Handler } from "hono";
import { filterHandler as fetchHandler } from "../fetch/filter-handler.ts";
import type { AdjustableFilter } from "../filter/endpoint.ts";

/** A Hono handler that reads the filter on GET and replaces it on PUT. Mount it behind your own authentication. */
export function filterHandler(filter: AdjustableFilter): Handler {
  const handle = fetchHandler(filter);
  return (c) => handle(c.req.raw);
}

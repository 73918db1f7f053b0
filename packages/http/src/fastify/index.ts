export { filterHandler } from "./filter-handler.ts";
export { traceRequests } from "./plugin.ts";

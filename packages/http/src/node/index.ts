export { filterHandler } from "./filter-handler.ts";
export { traceRequests } from "./trace-requests.ts";

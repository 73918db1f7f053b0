export { filterHandler } from "./filter-handler.ts";
export { traceRequests } from "./middleware.ts";

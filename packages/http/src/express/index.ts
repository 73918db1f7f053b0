export { filterHandler } from "../node/filter-handler.ts";
export { traceErrors, traceRequests } from "./middleware.ts";

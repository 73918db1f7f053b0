export { type TracedFetchOptions, tracedFetch } from "./client/traced-fetch.ts";
export type { AdjustableFilter } from "./filter/endpoint.ts";
export type { RequestOptions } from "./request/options.ts";
export { requestId } from "./request/owner.ts";

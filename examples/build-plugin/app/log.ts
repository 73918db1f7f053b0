import { type Tracer, tracer } from "@trace/core";

export const log: Tracer = tracer("shop");

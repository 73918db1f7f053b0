import type { FastifyInstance } from "fastify";

/** The service, with one library's logging. */
export interface Service {
  readonly app: FastifyInstance;
  /** Writes out the lines that are held back. */
  flush(): void | Promise<void>;
}

export interface OrderRoute {
  readonly Params: { readonly id: string };
}

export const ROUTE = "/orders/:id";
export const PATH = "/orders/7";

/** Each request writes one line from its handler, and one when its response has been sent. */
export const HANDLER_MESSAGE = "order read";
export const ACCESS_MESSAGE = "request completed";

export function readOrder(id: string): {
  readonly id: string;
  readonly items: number;
  readonly paid: boolean;
} {
  return { id, items: 3, paid: true };
}

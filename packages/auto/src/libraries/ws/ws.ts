import type { EventEmitter } from "node:events";
import type { IncomingMessage } from "node:http";
import { identifyUpgrade } from "@trace/http/global";
import type { Instrumentation, Method } from "@trace/instrument";
import { byClasses, type KnownClass } from "../classes.ts";
import { Connection } from "./connection.ts";

interface Socket extends EventEmitter {
  /** Only a client has one. */
  readonly url?: string;
}

/** The events that answer a client's constructor, and so belong to the request that called it. */
const OPENING: ReadonlySet<unknown> = new Set(["open", "upgrade", "redirect", "unexpected-response"]);

const connections = new WeakMap<object, Connection>();

const SERVER: KnownClass<object> = {
  methods: ["handleUpgrade", "completeUpgrade", "shouldHandle"],
  patch(server, kit): void {
    kit.patch(server, "handleUpgrade", (upgrade, self, args) => {
      const [req, , , callback] = args as [IncomingMessage, unknown, unknown, Method];
      // A router may rewrite the URL before the handshake is over.
      const connection = new Connection(kit, identifyUpgrade(req), "info");
      function accepted(this: unknown, ...given: unknown[]): unknown {
        connections.set(given[0] as object, connection);
        return connection.open(() => callback.apply(this, given));
      }
      return upgrade.apply(self, args.with(3, accepted));
    });
  },
};

const SOCKET: KnownClass<Socket> = {
  methods: ["setSocket", "emitClose", "ping"],
  patch(socket, kit): void {
    kit.bind(socket, "send");
    kit.patch(socket, "emit", (emit, self, args) => {
      // A client is named by its host alone, since a path or a query often holds a key.
      if (self.url && !connections.has(self) && URL.canParse(self.url))
        connections.set(self, new Connection(kit, { host: new URL(self.url).host }, "debug"));
      const connection = OPENING.has(args[0]) ? undefined : connections.get(self);
      return connection ? connection.emit(emit, self, args) : emit.apply(self, args);
    });
  },
};

export const WS: Instrumentation = {
  name: "ws",
  versions: ">=7.0 <9",
  files: ["lib/websocket.js", "lib/websocket-server.js"],
  ...byClasses(SERVER, SOCKET),
};

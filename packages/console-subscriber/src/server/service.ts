import {
  type ServerUnaryCall,
  type ServerWritableStream,
  type sendUnaryData,
  status,
  type UntypedServiceImplementation,
} from "@grpc/grpc-js";
import type { Empty, State, TaskDetails, TaskDetailsRequest, Update } from "@trace/console-api";
import type { Publisher, Unwatch } from "../aggregator/publisher.ts";
import type { Sink } from "../aggregator/watcher.ts";

/** A client with this many messages unread gets no more until it has caught up. */
const MAX_UNREAD = 4;

/** The five calls of the `Instrument` service, answered by `publisher`. */
export function implementService(publisher: Publisher): UntypedServiceImplementation {
  const command =
    (paused: boolean) =>
    (_call: ServerUnaryCall<Empty, Empty>, respond: sendUnaryData<Empty>): void => {
      publisher.setPaused(paused);
      respond(null, {});
    };

  return {
    watchUpdates(call: ServerWritableStream<Empty, Update>): void {
      untilCancelled(call, publisher.watchUpdates(sinkOf(call)));
    },
    watchState(call: ServerWritableStream<Empty, State>): void {
      untilCancelled(call, publisher.watchState(sinkOf(call)));
    },
    watchTaskDetails(call: ServerWritableStream<TaskDetailsRequest, TaskDetails>): void {
      const id = Number(call.request.id?.id ?? 0);
      const unwatch = publisher.watchTaskDetails(id, sinkOf(call));
      if (unwatch !== undefined) untilCancelled(call, unwatch);
      else if (id === 0) call.emit("error", { code: status.INVALID_ARGUMENT, details: "give a task's id" });
      else call.emit("error", { code: status.NOT_FOUND, details: `there is no task ${id}` });
    },
    pause: command(true),
    resume: command(false),
  };
}

function sinkOf<Request, T>(call: ServerWritableStream<Request, T>): Sink<T> {
  return {
    isBehind: () => call.writableLength >= MAX_UNREAD,
    send: (message) => call.write(message),
    end: () => call.end(),
  };
}

function untilCancelled<Request, T>(call: ServerWritableStream<Request, T>, unwatch: Unwatch): void {
  if (call.cancelled) unwatch();
  else call.once("close", unwatch);
}

import type { MethodDefinition } from "@grpc/grpc-js";
import type * as api from "./messages.ts";
import type { Message } from "./wire/message.ts";
import { Empty, State, TaskDetails, TaskDetailsRequest, Update } from "./wire/schema.ts";

/** The largest message that tokio-console accepts. */
export const MAX_MESSAGE_BYTES = 4 * 1024 * 1024;

/** The five calls of `rs.tokio.console.instrument.Instrument`. */
export type InstrumentService = {
  readonly watchUpdates: MethodDefinition<api.Empty, api.Update>;
  readonly watchTaskDetails: MethodDefinition<api.TaskDetailsRequest, api.TaskDetails>;
  readonly watchState: MethodDefinition<api.Empty, api.State>;
  readonly pause: MethodDefinition<api.Empty, api.Empty>;
  readonly resume: MethodDefinition<api.Empty, api.Empty>;
};

function method<Request, Response>(
  name: string,
  request: Message<Request>,
  response: Message<Response>,
  answer: "stream" | "single",
): MethodDefinition<Request, Response> {
  return {
    path: `/rs.tokio.console.instrument.Instrument/${name}`,
    originalName: name,
    requestStream: false,
    responseStream: answer === "stream",
    requestSerialize: request.encode,
    requestDeserialize: request.decode,
    responseSerialize: response.encode,
    responseDeserialize: response.decode,
  };
}

/**
 * The service definition, for `server.addService` of `@grpc/grpc-js`. To learn the size of an update,
 * encode it with `instrumentService.watchUpdates.responseSerialize`.
 */
export const instrumentService: InstrumentService = {
  watchUpdates: method("WatchUpdates", Empty, Update, "stream"),
  watchTaskDetails: method("WatchTaskDetails", TaskDetailsRequest, TaskDetails, "stream"),
  watchState: method("WatchState", Empty, State, "stream"),
  pause: method("Pause", Empty, Empty, "single"),
  resume: method("Resume", Empty, Empty, "single"),
};

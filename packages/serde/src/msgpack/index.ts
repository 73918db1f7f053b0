export { decodeMessagePack, encodeMessagePack } from "./codec.ts";

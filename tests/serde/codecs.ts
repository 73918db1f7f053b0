import { decodeJsonLines, encodeJsonLine } from "@trace/serde";
import { decodeMessagePack, encodeMessagePack } from "@trace/serde/msgpack";

/** Each codec, from records to bytes and back. */
export const CODECS = [
  {
    name: "JSON Lines",
    extension: "jsonl",
    encode: (records) => Buffer.from(records.map(encodeJsonLine).join("")),
    decode: decodeJsonLines,
  },
  {
    name: "MessagePack",
    extension: "msgpack",
    encode: (records) => Buffer.concat(records.map(encodeMessagePack)),
    decode: decodeMessagePack,
  },
];

import { freeKey } from "../../reserved.ts";
import type { Place } from "../places.ts";
import { findField, fit, lineType } from "./schema.ts";

/** The key for a `url` that is text, and Elasticsearch's own keys, which it rejects in a line. */
const TAKEN: ReadonlySet<string> = new Set(
  `url.full _id _index _source _type _routing _version _seq_no _field_names _ignored _tier _nested_path
  _data_stream_timestamp _doc_count _size _feature _tsid`.split(/\s+/),
);

const FULL_URL: Place = { key: "url.full", fit: (value) => fit("text", value) };

/** Where a field may go at the top level of an ECS line. */
export function ecsPlaces(name: string): Place[] {
  const bare = name.replace(/(^|\.)_+/g, "$1");
  const field = findField(lineType(), bare);
  if (field === undefined || name === FULL_URL.key) return [{ key: freeKey(name, TAKEN) }];
  // `_user` makes way for a `user` that does not fit.
  if (bare !== name) return [{ key: freeKey(`_${name}`, TAKEN) }];
  return [
    { key: name, fit: (value) => fit(field.type, value) },
    ...(name === "url" ? [FULL_URL] : []),
    { key: freeKey(field.spareKey, TAKEN) },
  ];
}

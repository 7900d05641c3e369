import type { DocumentDetail, DocumentValue } from "@bunting/config";
import type { Scalar } from "yaml";
import { asBoolean, asFloat, asInteger, bareValue, typedBare } from "./bare.js";

/** A node's value, with what its text does not tell. */
export interface Read extends DocumentDetail {
  readonly value: DocumentValue;
}

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d:\d\d(?:\.\d+)?)(?:[ \t]*(?:Z|([-+])(\d\d?)(:\d\d)?))?)?$/;

/** A time with no zone is in UTC. */
function asDate(text: string): Date | undefined {
  const [, year, month = "", day = "", hour = "0", rest = "00:00", sign = "+", zone = "0", minutes = ":00"] =
    TIMESTAMP.exec(text) ?? [];
  const two = (digits: string) => digits.padStart(2, "0");
  const date = `${year}-${two(month)}-${two(day)}`;
  // `Date` would take 30 February for a day in March.
  if (new Date(date).getUTCDate() !== Number(day)) return undefined;
  const time = new Date(`${date}T${two(hour)}:${rest}${sign}${two(zone)}${minutes}`);
  return Number.isNaN(time.getTime()) ? undefined : time;
}

type Typing = (text: string) => unknown;

/** Text that does not fit its tag stays text. */
const BY_TAG: Readonly<Record<string, Typing>> = {
  "tag:yaml.org,2002:bool": asBoolean,
  "tag:yaml.org,2002:int": asInteger,
  "tag:yaml.org,2002:float": asFloat,
  "tag:yaml.org,2002:timestamp": asDate,
};

/** A scalar whose type is worked out when it is asked for. */
class Typed implements Read {
  readonly value: string;
  readonly offset: number;
  readonly #typing: Typing;

  constructor(value: string, offset: number, typing: Typing) {
    this.value = value;
    this.offset = offset;
    this.#typing = typing;
  }

  get typed(): unknown {
    return this.#typing(this.value);
  }
}

export function readScalar({ type, tag, source, range: [offset] }: Scalar.Parsed): Read {
  const isBare = !tag && type === "PLAIN";
  if (isBare ? bareValue(source) === null : tag?.endsWith(":null")) return { value: null, offset };
  const typing = isBare ? typedBare : BY_TAG[tag ?? ""];
  return typing ? new Typed(source, offset, typing) : { value: source, offset };
}

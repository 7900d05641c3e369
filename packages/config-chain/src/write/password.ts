import type { EditValue } from "@bunting/config";
import { isScalar, membersOf } from "@bunting/config/edit";

const URL_WITH_PASSWORD = /\b[a-z][\w+.-]{0,30}:\/\/[^/@:\s]*:[^/@\s]+@/i;

/** Whether a value has a URL with a password anywhere in it. A user name alone, as in `ssh://git@host`, is none. */
export function holdsPassword(value: EditValue): boolean {
  if (typeof value === "string") return URL_WITH_PASSWORD.test(value);
  return !isScalar(value) && membersOf(value).some((member) => holdsPassword(member.value));
}

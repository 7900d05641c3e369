/** The options of `skillHelp`. */
export interface SkillHelpOptions {
  /** The name of the skill and of its folder: up to 64 of `a-z`, digits and single hyphens. By default the program's. */
  readonly name?: string | undefined;
  /** What the program does and when to use it, in up to 1,024 characters. An agent picks the skill by this alone. */
  readonly description?: string | undefined;
}

export const LONGEST_NAME = 64;
export const LONGEST_DESCRIPTION = 1024;

/** Throws if an option breaks the specification. What an author gives is never cut or respelled. */
export function checkOptions({ name, description }: SkillHelpOptions): void {
  if (name !== undefined && !(name.length <= LONGEST_NAME && /^[a-z\d]+(-[a-z\d]+)*$/.test(name))) {
    throw new TypeError(
      `skillHelp got the name ${JSON.stringify(name)}; expected up to ${LONGEST_NAME} lower-case letters, digits and single hyphens between them`,
    );
  }
  const length = description?.trim().length;
  if (length !== undefined && (length === 0 || length > LONGEST_DESCRIPTION)) {
    throw new TypeError(`skillHelp got a description of ${length} characters; expected 1 to ${LONGEST_DESCRIPTION}`);
  }
}

import type { CommandInput } from "../definition/command-types.js";

type ItemOf<Value> = Value extends readonly (infer Item)[] ? (number extends Value["length"] ? Item : Value) : Value;

type GivenFlag<Flags, Origins, Prefix extends string = ""> = {
  [Key in keyof Flags & keyof Origins & string]: undefined extends Origins[Key]
    ? { readonly kind: "flag"; readonly key: `${Prefix}${Key}`; readonly value: ItemOf<Exclude<Flags[Key], undefined>> }
    : GivenFlag<Flags[Key], Origins[Key], `${Prefix}${Key}.`>;
}[keyof Flags & keyof Origins & string];

type GivenArgument<Args> = {
  [Key in keyof Args & string]: {
    readonly kind: "argument";
    readonly key: Key;
    readonly value: ItemOf<Exclude<Args[Key], undefined>>;
  };
}[keyof Args & string];

/**
 * The flags and arguments of the command line in the order typed, each with its dotted key and that one mention's value.
 * A list has an entry for each item. An overridden mention that cannot be converted is left out.
 *
 * @example
 * for (const each of await given(input)) if (each.key === "directory") folder = each.value;
 */
export async function given<Flags, Args, Origins>(
  input: Pick<CommandInput<Flags, Args, unknown, Origins>, "flags" | "args" | "origins" | "command">,
): Promise<(GivenFlag<Flags, Origins> | GivenArgument<Args>)[]> {
  return (await import("./in-order.js")).inOrder(input) as never;
}

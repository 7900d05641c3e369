import { isAbsolute, relative, sep } from "node:path";

/** Whether a path is a folder or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A relative path, written the same on every system. */
export const portable = (from: string, to: string): string => relative(from, to).replaceAll(sep, "/");

export const isRelative = (specifier: string): boolean => /^\.\.?(?:[/\\]|$)/.test(specifier);

/** An order that no locale changes. */
export const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** A file, bundled, as the text of an expression whose value is its exports. See scripts/build/embedded.js. */
declare module "*?embedded" {
  const text: string;
  export default text;
}

/** The method that Node, Bun and Deno call to show an object in `console.log`. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

// The public names that a build has at run time. The API report can be rewritten, but a release's list of these cannot.

/** What a class inherits from these depends on the engine. */
const BUILT_IN = [Object, Function, Array, Error, RangeError].flatMap((type) => [type, type.prototype]);

const isPublic = (name) => !/^_[^_]|^__v_|^(constructor|prototype)$/.test(name);

function membersOf(object) {
  if (!object || BUILT_IN.includes(object)) return [];
  return [...Object.getOwnPropertyNames(object).filter(isPublic), ...membersOf(Object.getPrototypeOf(object))];
}

/** A row for each group of exports that have the same members: the exports, their statics, and their instances' members. */
export function namesOf(std) {
  const groups = new Map();
  for (const [name, value] of Object.entries<{ prototype?: object }>(std)) {
    const members = [value, value.prototype].map((each) => [...new Set(membersOf(each))].sort().join(" ")).join("\t");
    groups.set(members, [...(groups.get(members) ?? []), name]);
  }
  return [...groups].map(([members, names]) => `${names.join(" ")}\t${members}`.trimEnd() + "\n").join("");
}

/** The names in such rows that the build `std` lacks. */
export function missingFrom(std, rows) {
  return rows.split(/\r?\n/).flatMap((row) => {
    const [names, statics = [], members = []] = row.split("\t").map((cell) => cell.split(" ").filter(Boolean));
    const lacking = (path, object, wanted) =>
      wanted.filter((each) => !(each in object)).map((each) => `${path}.${each}`);
    return names.flatMap((name) =>
      name in std
        ? [...lacking(name, std[name], statics), ...lacking(`${name}.prototype`, std[name].prototype ?? {}, members)]
        : [name],
    );
  });
}

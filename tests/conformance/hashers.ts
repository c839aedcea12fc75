// A collection does not say which hasher it has. One that counts its uses shows it.
import { Fnv1a } from "mojo-std";

export const watchedHasher = () =>
  class Watched extends Fnv1a {
    static uses = 0;

    finish() {
      Watched.uses++;
      return super.finish();
    }
  };

/** Whether storing a key uses that hasher. The key is removed again. */
export function hashesWith(collection, hasher) {
  const before = hasher.uses;
  collection.__setitem__("a probe", 1);
  collection.pop("a probe");
  return hasher.uses > before;
}

import * as library from "mojo-std";
import NEWEST from "../conformance/newest.json";
import REFERENCE from "../conformance/reference.json";
import { GUIDES } from "../docs/pages.js";
import { SAMPLES } from "../support/members.js";
import { headingsIn, textOf } from "./headings.js";

const isPorted = (type, name) => name in library[type] || name in SAMPLES[type][0]();

describe("Conformance", () => {
  test("each member of today's Mojo is in the port, or else has a row in the guide", () => {
    const { text } = GUIDES.find(({ file }) => file.endsWith("from-mojo-and-python.md"));
    const section = text.split(/^## /m).find((each) => each.startsWith("Today's Mojo\n"));
    const firstCells = section.match(/^\|[^|]*/gm).join("");
    const lacking = Object.entries(NEWEST.members).flatMap(([type, names]) =>
      names.filter((name) => !isPorted(type, name)).map((name) => `${type}.${name}`),
    );
    expect(firstCells.match(/(?<=`)\w+\.\w+(?=`)/g).sort()).toEqual(lacking.sort());
  });

  test.each(Object.entries(NEWEST.members))(
    "%s has a heading for each ported member that the reference lacks, and a test under it uses that member",
    (type, names) => {
      const newer = names.filter((name) => isPorted(type, name) && !REFERENCE.members[type].includes(name));
      expect(headingsIn(textOf("newest"), type)).toEqual(newer.map((member) => ({ member, isUsed: true })));
    },
  );
});

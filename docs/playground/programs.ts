// The programs that a reader has written, which the browser keeps between visits.
const KEY = "mojo-std-playground";

/** Takes the place of a storage that is full or blocked, until the page is closed. */
let unstored: string[] | undefined;

/** The one that was edited last comes first. */
export function savedPrograms(): string[] {
  try {
    return unstored ?? JSON.parse(localStorage.getItem(KEY) ?? "[]").map(String);
  } catch {
    return [];
  }
}

/**
 * Records an edit. It replaces only the text that it started from, so editing a recipe or a linked sample adds a
 * program, and two tabs do not overwrite each other. A program is dropped only when its reader makes it blank.
 * @returns Whether the browser has stored it.
 */
export function saveEdit(before: string, after: string): boolean {
  const programs = savedPrograms();
  if (programs.includes(before)) programs.splice(programs.indexOf(before), 1);
  if (after.trim() !== "") programs.unshift(after);
  try {
    localStorage.setItem(KEY, JSON.stringify(programs));
    unstored = undefined;
  } catch {
    unstored = programs;
  }
  return unstored === undefined;
}

/** The first line that says what a program does. */
export function titleOf(code: string): string {
  const lines = code.trim().split(/\s*\n\s*/);
  return (lines.find((line) => !line.startsWith("import ")) ?? lines[0]).slice(0, 50);
}

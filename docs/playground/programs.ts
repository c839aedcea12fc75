// The programs that a reader has written, which the browser keeps between visits.
const KEY = "mojo-std-playground";
const MOST_PROGRAMS = 20;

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
 * program, and two tabs do not overwrite each other. A blank program is dropped.
 */
export function saveEdit(before: string, after: string): void {
  const programs = savedPrograms();
  if (programs.includes(before)) programs.splice(programs.indexOf(before), 1);
  if (after.trim() !== "") programs.unshift(after);
  unstored = programs.slice(0, MOST_PROGRAMS);
  try {
    localStorage.setItem(KEY, JSON.stringify(unstored));
    unstored = undefined;
  } catch {
    // The URL still has the program on the screen.
  }
}

/** The first line that says what a program does. */
export function titleOf(code: string): string {
  const lines = code.trim().split(/\s*\n\s*/);
  return (lines.find((line) => !line.startsWith("import ")) ?? lines[0]).slice(0, 50);
}

// Where semicolons separate cells, a spreadsheet starts a new one after each, so those places count too.
const FORMULA = /(^|;)(?='*["\s]*[=+\-@＝＋－＠])/g;
const DEFUSED = /(^|;)'(?='*["\s]*[=+\-@＝＋－＠])/g;

/** Puts an apostrophe before what a spreadsheet would run, and before what `restored` would take for that. */
export function defused(cell: string): string {
  return cell.replace(FORMULA, "$1'");
}

/** Undoes `defused`. */
export function restored(cell: string): string {
  return cell.replace(DEFUSED, '$1');
}

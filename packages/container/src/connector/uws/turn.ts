let turn = 0;
let isCounting = false;

function advance(): void {
  turn++;
  isCounting = false;
}

/** A number that is the same for all that the library reads in one turn of the event loop, and another in the next. */
export function currentTurn(): number {
  if (!isCounting) {
    isCounting = true;
    setImmediate(advance).unref();
  }
  return turn;
}

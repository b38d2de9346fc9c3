// What instrumented code asks at each place that has mutants.

/** A sound case passes about two million places at most. Counting them needs no clock. */
const MOST_VISITS = 10_000_000;

class Switchboard {
  /** The id of the mutant that is switched on. */
  active: number | undefined;
  /** While this is set, it collects the places that are reached. */
  reached: Set<number> | undefined;
  #activePlace = -1;
  #visits = 0;

  switchTo(mutant: { readonly id: number; readonly place: number } | undefined): void {
    this.active = mutant?.id;
    this.#activePlace = mutant?.place ?? -1;
  }

  /** Runs one case's worth of instrumented code, and throws if that does not end. */
  guard<Result>(work: () => Result): Result {
    this.#visits = 0;
    return work();
  }

  /** Whether the active mutant is at this place. */
  at(place: number): boolean {
    if (++this.#visits > MOST_VISITS) throw new Error("The code does not end.");
    this.reached?.add(place);
    return place === this.#activePlace;
  }
}

export const switchboard: Switchboard = new Switchboard();

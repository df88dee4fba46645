import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'

/** The same seed always gives the same run, but not the numbers that the game would draw. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed)
    // Its first numbers follow a small seed too closely.
    this.#generator.jump()
  }

  /** Both ends are included. */
  int(min: number, max: number): number {
    return uniformInt(this.#generator, min, max)
  }

  /** From 0 up to, but never, 1. */
  fraction(): number {
    return uniformFloat64(this.#generator)
  }
}

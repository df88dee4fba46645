// Splits a 3×3 matrix into a rotation, a scale and a rotation, in floats and only as exactly as the game.
// The method is that of McAdams and others, "Computing the Singular Value Decomposition of 3×3 matrices
// with minimal branching": Jacobi sweeps over AᵀA, then a QR step, with the scales left unsorted.
const float = Math.fround

type Matrix = (row: number, column: number) => number
type Quaternion = readonly [x: number, y: number, z: number, w: number]

/** A turn about one axis, by the sine and cosine of half its angle. */
interface Turn {
  readonly axis: number
  readonly sine: number
  readonly cosine: number
}

const SWEEPS = 5
const TINY = float(1e-6)
/** cot²(π/8): beyond it the estimate of an angle is worse than an eighth of a turn. */
const LIMIT = float(3 + 2 * float(Math.SQRT2))
const NO_TURN: Quaternion = [0, 0, 0, 1]
/** Each pair of axes, in the order that they are cleared. */
const PLANES = [
  [0, 1],
  [0, 2],
  [1, 2],
] as const

function matrixOf(cell: Matrix): Matrix {
  const cells = Float32Array.from({ length: 9 }, (_, at) => cell(Math.floor(at / 3), at % 3))
  return (row, column) => cells[row * 3 + column] ?? 0
}

/** Of products, added from the right, with each step rounded. */
function sum(...products: number[]): number {
  return products.reduceRight((total, product) => float(float(product) + total), 0)
}

function times(a: Matrix, b: Matrix): Matrix {
  return matrixOf((row, column) => sum(...[0, 1, 2].map((at) => a(row, at) * b(at, column))))
}

function transposed(matrix: Matrix): Matrix {
  return (row, column) => matrix(column, row)
}

function inverseRoot(value: number): number {
  return float(1 / float(Math.sqrt(value)))
}

/** From the first axis of a plane toward its second. */
function turnIn([p, q]: readonly [number, number], sine: number, cosine: number): Turn {
  const axis = 3 - p - q
  return { axis, sine: axis === 1 ? -sine : sine, cosine }
}

function normalised(sine: number, cosine: number): [number, number] {
  const scale = inverseRoot(sum(sine * sine, cosine * cosine))
  return [float(sine * scale), float(cosine * scale)]
}

function turnMatrix({ axis, sine, cosine }: Turn): Matrix {
  return matrixOf((row, column) => {
    if (row === axis || column === axis) return Number(row === column)
    if (row === column) return sum(cosine * cosine, -sine * sine)
    return (row === (column + 1) % 3 ? 2 : -2) * sine * cosine
  })
}

function turned([x, y, z, w]: Quaternion, { axis, sine, cosine }: Turn): Quaternion {
  const [i = 0, j = 0, k = 0] = [0, 1, 2].map((each) => (each === axis ? sine : 0))
  return [
    sum(w * i, x * cosine, y * k, -z * j),
    sum(w * j, -x * k, y * cosine, z * i),
    sum(w * k, x * j, -y * i, z * cosine),
    sum(w * cosine, -x * i, -y * j, -z * k),
  ]
}

function rotationMatrix(quaternion: Quaternion): Matrix {
  const product = (a: number, b: number): number =>
    float((quaternion[a] ?? 0) * (quaternion[b] ?? 0))
  return matrixOf((row, column) => {
    if (row !== column) {
      const sign = row === (column + 1) % 3 ? 1 : -1
      return 2 * (product(row, column) + sign * product(3 - row - column, 3))
    }
    const others = [0, 1, 2].filter((axis) => axis !== row)
    return others.reduce(
      (rest, axis) => float(rest - product(axis, axis)),
      float(product(3, 3) + product(row, row)),
    )
  })
}

/** Turns a symmetric matrix until it is nearly diagonal. */
function diagonalise(start: Matrix): { diagonal: Matrix; rotation: Quaternion } {
  let matrix = start
  let rotation = NO_TURN
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const plane of PLANES) {
      const [p, q] = plane
      if (!(sum(matrix(p, q) ** 2, matrix(q, p) ** 2) > TINY)) continue
      const sine = float(matrix(p, q) + matrix(q, p)) / 2
      const cosine = 2 * float(matrix(p, p) - matrix(q, q))
      const turn =
        float(float(LIMIT * sine) * sine) < float(cosine * cosine)
          ? turnIn(plane, ...normalised(sine, cosine))
          : turnIn(plane, float(Math.sin(float(Math.PI / 8))), float(Math.cos(Math.PI / 8)))
      const by = turnMatrix(turn)
      rotation = turned(rotation, turn)
      matrix = times(transposed(by), times(matrix, by))
    }
  }
  const [x, y, z, w] = rotation
  const scale = inverseRoot(sum(x * x, y * y, z * z, w * w))
  return {
    diagonal: matrix,
    rotation: [float(x * scale), float(y * scale), float(z * scale), float(w * scale)],
  }
}

/** The half angle that moves all of a vector's length into its first part. */
function clearing(kept: number, cleared: number): [number, number] {
  const length = float(Math.hypot(kept, cleared))
  const across = length > TINY ? cleared : 0
  const along = float(Math.abs(kept) + Math.max(length, TINY))
  return kept < 0 ? normalised(along, across) : normalised(across, along)
}

export function decompose(matrix: Matrix): {
  left: Quaternion
  scale: number[]
  right: Quaternion
} {
  const { diagonal, rotation } = diagonalise(times(transposed(matrix), matrix))
  let rest = times(matrix, rotationMatrix(rotation))
  let left = NO_TURN
  for (const plane of PLANES) {
    const [p, q] = plane
    // A column of no length has no direction, so the plane's other column gives the angle.
    const half =
      diagonal(p, p) < 1e-6 ? clearing(rest(q, q), -rest(p, q)) : clearing(rest(p, p), rest(q, p))
    const turn = turnIn(plane, ...half)
    left = turned(left, turn)
    rest = times(transposed(turnMatrix(turn)), rest)
  }
  const [x, y, z, w] = rotation
  return { left, scale: [rest(0, 0), rest(1, 1), rest(2, 2)], right: [-x, -y, -z, w] }
}

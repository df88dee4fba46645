// A display entity's `transformation`, which may be written as a matrix but is always saved in parts.
import { decompose } from '../math/decompose'
import { compoundOf, itemsOf, numberOf, numberTag, type Compound, type Tag } from '../nbt/tag'

const float = Math.fround

type Numbers = readonly number[]

function partsTag(translation: Numbers, left: Numbers, scale: Numbers, right: Numbers): Compound {
  const [moved, turned, scaled, turnedFirst] = [translation, left, scale, right].map((values) =>
    values.map((value) => numberTag('float', value)),
  )
  return compoundOf({
    translation: moved,
    left_rotation: turned,
    scale: scaled,
    right_rotation: turnedFirst,
  })
}

export const IDENTITY = partsTag([0, 0, 0], [0, 0, 0, 1], [1, 1, 1], [0, 0, 0, 1])

function floatsOf(tag: Tag | undefined, count: number): number[] | undefined {
  const values = itemsOf(tag)?.map(numberOf)
  if (values?.length !== count) return undefined
  return values.every((value) => value !== undefined) ? values.map(float) : undefined
}

function rotationOf(tag: Tag | undefined): Numbers | undefined {
  if (!(tag instanceof Map)) return floatsOf(tag, 4)
  const axis = floatsOf(tag.get('axis'), 3)
  const angle = numberOf(tag.get('angle'))
  if (!axis || angle === undefined) return undefined
  const sine = float(Math.sin(float(angle) / 2))
  return [...axis.map((part) => part * sine), Math.cos(float(angle) / 2)]
}

/** Undefined where the game cannot read it. */
export function readTransformation(tag: Tag | undefined): Compound | undefined {
  if (tag instanceof Map) {
    const [translation, scale] = ['translation', 'scale'].map((key) => floatsOf(tag.get(key), 3))
    const [left, right] = ['left_rotation', 'right_rotation'].map((key) => rotationOf(tag.get(key)))
    return translation && left && scale && right && partsTag(translation, left, scale, right)
  }
  const cells = floatsOf(tag, 16)
  if (!cells) return undefined
  // Packs divide by way of the last cell.
  const factor = float(1 / (cells[15] ?? 1))
  const cell = (row: number, column: number): number =>
    float((cells[row * 4 + column] ?? 0) * factor)
  const { left, scale, right } = decompose(cell)
  return partsTag([cell(0, 3), cell(1, 3), cell(2, 3)], left, scale, right)
}

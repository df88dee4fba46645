// What a value may turn out to be. A checker picks one reading; half-typed text needs them all.
import type { GameData } from '../../game/gameData'
import { shortId } from '../../game/resourceId'
import { inSpan } from '../../game/versions'
import type { ObjectNode, ValueNode } from '../../syntax/value'
import { field, id, list, object, required } from '../build'
import {
  casesOf,
  fieldsOf,
  fits,
  listsConditions,
  nameOfCase,
  optionOf,
  optionsOf,
  resolve,
  schemaOfEntry,
  schemaOfField,
} from '../resolve'
import type { ConcreteSchema, Field, Schema } from '../schema'
import type { AssistContext, Word } from './context'

/** A schema that is no choice between others. */
export type Shape = Exclude<ConcreteSchema, { kind: 'union' | 'range' | 'idSet' | 'conditions' }>

/** Every form that a schema allows, the usual one first. Given an object, those that it could be. */
export function shapesOf(schema: Schema, game: GameData, node?: ValueNode): Shape[] {
  const { version } = game
  const concrete = resolve(schema, version)
  const all = (...schemas: Schema[]): Shape[] => schemas.flatMap((one) => shapesOf(one, game, node))
  switch (concrete.kind) {
    case 'range': {
      const number: Shape = { ...concrete, kind: 'number' }
      return [number, object(field('min', 'At least', number), field('max', 'At most', number))]
    }
    case 'idSet':
      return [id(concrete.registry, 'allowed'), list('Id', id(concrete.registry))]
    case 'conditions':
      if (!listsConditions(version)) return all(concrete.condition)
      return [list('Condition', concrete.condition), ...(concrete.bare ? all(concrete.bare) : [])]
    case 'union': {
      const options = optionsOf(concrete, version)
      const chosen = node?.type === 'object' ? optionOf(concrete, node, version) : undefined
      if (node?.type !== 'object' || !chosen) return all(...options.map((each) => each.schema))
      const others = options.filter((each) => each !== chosen && fits(each.schema, node, version))
      const rivals = all(...others.map((each) => each.schema))
      return [...all(chosen.schema), ...rivals.filter((shape) => couldBe(shape, node, game))]
    }
    default:
      return [concrete]
  }
}

function couldBe(shape: Shape, node: ObjectNode, game: GameData): boolean {
  return node.entries.every(
    ({ key, value }) => value.type === 'missing' || fieldNamed(shape, node, key.value, game),
  )
}

/** An object's fields, with a dispatch's own key as the first of them. */
export function fieldsIn(shape: Shape, node: ValueNode | undefined, game: GameData): Field[] {
  if (shape.kind === 'object') return fieldsOf(shape, node, game.version)
  if (shape.kind !== 'dispatch') return []
  const values = casesOf(shape, game.version).map((each) => ({
    ...each,
    value: nameOfCase(shape, each),
  }))
  const options = { required: shape.defaultCase === undefined, default: shape.defaultCase }
  const own = required(shape.key, shape.noun, { kind: 'enum', values }, options)
  return [own, ...fieldsOf(shape, node, game.version)]
}

export function fieldNamed(
  shape: Shape,
  node: ValueNode,
  key: string,
  game: GameData,
): Field | undefined {
  if (shape.kind === 'map') return shape.describe?.(key, game)
  const name = shape.kind === 'object' && shape.keysAreIds ? shortId(key) : key
  return fieldsIn(shape, node, game).find((each) => each.key === name)
}

export function schemaOfKey(
  shape: Shape,
  node: ValueNode,
  key: string,
  game: GameData,
): Schema | undefined {
  if (shape.kind === 'map') return schemaOfEntry(shape, key, game)
  const found = fieldNamed(shape, node, key, game)
  return found && schemaOfField(found, node, game)
}

/** The strings that a shape lists. A dispatch's cases bring their help. */
export function wordsOf(
  shape: Shape,
  { game, idsOf }: AssistContext,
): readonly (Word & { readonly help?: string })[] {
  if (shape.kind === 'id') return idsOf(shape)
  return shape.kind === 'enum' ? shape.values.filter((each) => inSpan(game.version, each)) : []
}

// Finds the free NBT in a command whose owner the command shows.
import type { GameData } from '../game/gameData'
import { shortId } from '../game/resourceId'
import type { ArgumentValue, PathStep, Step } from '../mcfunction/command'
import { any } from '../schema/build'
import { fieldsOf, optionsOf, resolve, schemaOfEntry, schemaOfField } from '../schema/resolve'
import type { Schema } from '../schema/schema'
import type { ValueNode } from '../syntax/value'
import { blockNbt, entityNbt, storageNbt } from './nbt'

export interface NbtPlace {
  readonly schema: Schema
  /** For its site: `mergedNbt` or `matchedNbt` where it is only a part of the whole, and `map/key` at a path's end. */
  readonly names: readonly string[]
}

const OWNERS = { entity: entityNbt, block: blockNbt, storage: storageNbt }
export type NbtOwner = keyof typeof OWNERS

/** Whose NBT a path or a value is: the nearest `entity`, `block` or `storage` before it. */
export function ownerOf(steps: readonly Step[], step: Step): NbtOwner | undefined {
  for (const { name, node } of steps.slice(0, steps.indexOf(step)).toReversed()) {
    if (node.type !== 'literal') continue
    if (name === 'entity' || name === 'block' || name === 'storage') return name
    if (name === 'summon') return 'entity'
    if (name === 'run' || name === 'function') break
  }
  return undefined
}

export function nbtPlaces(steps: readonly Step[], game: GameData): Map<ValueNode, NbtPlace> {
  const places = new Map<ValueNode, NbtPlace>()
  const match = (node: ValueNode | undefined, schema: Schema): void => {
    if (node) places.set(node, { schema, names: ['matchedNbt'] })
  }
  const findInArgument = (value: ArgumentValue, isTest: boolean): void => {
    if (typeof value !== 'object') return
    if (value.kind === 'message') for (const part of value.parts) findInArgument(part, true)
    else if (value.kind === 'block' && value.nbt)
      places.set(value.nbt, { schema: blockNbt, names: isTest ? ['matchedNbt'] : [] })
    else if (value.kind === 'selector') {
      for (const { value: option } of value.options)
        if (typeof option === 'object' && option.kind === 'data') match(option.root, entityNbt)
    }
  }
  /** Where the latest path leads. */
  let end: NbtPlace = { schema: any, names: [] }
  for (const [index, step] of steps.entries()) {
    const { value, node } = step
    if (node.parser === 'minecraft:nbt_path') end = { schema: any, names: [] }
    if (typeof value !== 'object') continue
    findInArgument(value, node.parser === 'minecraft:block_predicate')
    if (!node.parser?.startsWith('minecraft:nbt_')) continue
    const owner = ownerOf(steps, step)
    const root = owner ? OWNERS[owner] : storageNbt
    if (value.kind === 'path') {
      const onPath = placesOnPath(steps, step, game)
      end = onPath.at(-1) ?? end
      for (const [at, part] of value.steps.entries())
        if (part.type !== 'index') match(part.filter, onPath[at]?.schema ?? any)
    } else if (value.kind === 'data') {
      const before = steps.slice(Math.max(0, index - 3), index)
      const has = (...words: string[]): boolean =>
        before.some((each) => each.node.type === 'literal' && words.includes(each.name))
      let place = node.parser === 'minecraft:nbt_tag' ? end : { schema: root, names: [] }
      if (has('append', 'prepend', 'insert'))
        place = follow(place, { ...step, type: 'elements' }, game)
      places.set(
        value.root,
        has('merge') ? { ...place, names: [...place.names, 'mergedNbt'] } : place,
      )
    }
  }
  return places
}

/** Where each step of a path argument leads. */
export function placesOnPath(steps: readonly Step[], step: Step, game: GameData): NbtPlace[] {
  const { value } = step
  const owner = ownerOf(steps, step)
  if (typeof value !== 'object' || value.kind !== 'path') return []
  let place: NbtPlace = { schema: OWNERS[owner ?? 'storage'], names: [] }
  return value.steps.map((part) => (place = follow(place, part, game)))
}

export function isTextPlace(place: NbtPlace | undefined, { version }: GameData): boolean {
  return place !== undefined && resolve(place.schema, version).name === 'storedText'
}

function follow(place: NbtPlace, step: PathStep, game: GameData): NbtPlace {
  if (step.type === 'root' || place.schema === storageNbt) return place
  const schema = resolve(place.schema, game.version)
  if (schema.kind === 'union') {
    const inner = optionsOf(schema, game.version).map((option) =>
      follow({ schema: option.schema, names: [] }, step, game),
    )
    return inner.findLast((each) => each.schema !== any) ?? { schema: any, names: [] }
  }
  if (step.type !== 'key') return { schema: schema.kind === 'list' ? schema.item : any, names: [] }
  if (schema.kind === 'map') {
    const names = schema.name ? [`${schema.name}/${shortId(step.key)}`] : []
    return { schema: schemaOfEntry(schema, step.key, game), names }
  }
  const fields = schema.kind === 'object' ? fieldsOf(schema, undefined, game.version) : []
  const field = fields.find(({ key }) => key === step.key)
  return { schema: field ? schemaOfField(field, undefined, game) : any, names: [] }
}

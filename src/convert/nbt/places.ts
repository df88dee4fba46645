// Finds the free NBT in a command whose owner the command shows.
import type { GameData } from '../../game/gameData'
import { shortId } from '../../game/resourceId'
import type { ArgumentValue, PathStep, Step } from '../../mcfunction/command'
import { any } from '../../schema/build'
import { fieldsOf, optionsOf, resolve, schemaOfEntry, schemaOfField } from '../../schema/resolve'
import type { ConcreteSchema, Schema } from '../../schema/schema'
import type { ValueNode } from '../../syntax/value'
import { optedType, typeAt, typeNames } from './entityTypes'
import { blockNbt, entityNbt, itemNbt, NBT_SCHEMAS, storageNbt } from './schemas'

export interface NbtPlace {
  readonly schema: Schema
  /** For its site: `mergedNbt` or `matchedNbt` where it is only a part of the whole, and `map/key` at a path's end.
   * An entity's has its type where that shows, and `typedSelector` in a selector that names it. */
  readonly names: readonly string[]
}

const OWNERS = { entity: entityNbt, block: blockNbt, storage: storageNbt }
export type NbtOwner = keyof typeof OWNERS

const OWNER_WORDS = new Map<string, NbtOwner | undefined>([
  ['entity', 'entity'],
  ['block', 'block'],
  ['storage', 'storage'],
  ['summon', 'entity'],
  ['run', undefined],
  ['function', undefined],
])

/** Where the word is that says whose NBT a path or a value is. */
function ownerIndex(steps: readonly Step[], step: Step): number {
  return steps
    .slice(0, steps.indexOf(step))
    .findLastIndex(({ name, node }) => node.type === 'literal' && OWNER_WORDS.has(name))
}

/** Whose NBT a path or a value is: the nearest `entity`, `block` or `storage` before it. */
export function ownerOf(steps: readonly Step[], step: Step): NbtOwner | undefined {
  return OWNER_WORDS.get(steps[ownerIndex(steps, step)]?.name ?? '')
}

function ownerType(steps: readonly Step[], step: Step): string | undefined {
  return ownerOf(steps, step) === 'entity' ? typeAt(steps, ownerIndex(steps, step) + 1) : undefined
}

function rootOf(steps: readonly Step[], step: Step): NbtPlace {
  return {
    schema: OWNERS[ownerOf(steps, step) ?? 'storage'],
    names: typeNames(ownerType(steps, step)),
  }
}

export function nbtPlaces(steps: readonly Step[], game: GameData): Map<ValueNode, NbtPlace> {
  const places = new Map<ValueNode, NbtPlace>()
  const match = (
    node: ValueNode | undefined,
    schema: Schema,
    names: readonly string[] = [],
  ): void => {
    if (node) places.set(node, { schema, names: [...names, 'matchedNbt'] })
  }
  const findInArgument = (value: ArgumentValue, isTest: boolean, type?: string): void => {
    if (typeof value !== 'object') return
    if (value.kind === 'message')
      for (const part of value.parts) findInArgument(part, true, optedType(part))
    else if (value.kind === 'block' && value.nbt)
      places.set(value.nbt, { schema: blockNbt, names: isTest ? ['matchedNbt'] : [] })
    else if ((value.kind === 'itemStack' || value.kind === 'itemPredicate') && value.nbt)
      places.set(value.nbt, {
        schema: itemNbt,
        names: value.kind === 'itemPredicate' ? ['matchedNbt'] : [],
      })
    else if (value.kind === 'selector') {
      const names = [...typeNames(type), ...(optedType(value) ? ['typedSelector'] : [])]
      for (const { value: option } of value.options)
        if (typeof option === 'object' && option.kind === 'data')
          match(option.root, entityNbt, names)
    }
  }
  /** Where the latest path leads. */
  let end: NbtPlace = { schema: any, names: [] }
  for (const [index, step] of steps.entries()) {
    const { value, node } = step
    if (node.parser === 'minecraft:nbt_path') end = { schema: any, names: [] }
    if (typeof value !== 'object') continue
    findInArgument(value, node.parser === 'minecraft:block_predicate', typeAt(steps, index))
    if (!node.parser?.startsWith('minecraft:nbt_')) continue
    const root = rootOf(steps, step)
    if (value.kind === 'path') {
      const onPath = placesOnPath(steps, step, game)
      end = onPath.at(-1) ?? end
      for (const [at, part] of value.steps.entries())
        if (part.type !== 'index')
          match(part.filter, onPath[at]?.schema ?? any, part.type === 'root' ? root.names : [])
    } else if (value.kind === 'data') {
      const before = steps.slice(Math.max(0, index - 3), index)
      const has = (...words: string[]): boolean =>
        before.some((each) => each.node.type === 'literal' && words.includes(each.name))
      let place = node.parser === 'minecraft:nbt_tag' ? end : root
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
  if (typeof value !== 'object' || value.kind !== 'path') return []
  let place = rootOf(steps, step)
  return value.steps.map((part) => (place = follow(place, part, game)))
}

/** An entity or a block that a path passes, with the steps from its own key on. */
export interface Holder {
  readonly parts: readonly PathStep[]
  readonly isBlock: boolean
  readonly type: string | undefined
}

export function holdersOnPath(steps: readonly Step[], step: Step, game: GameData): Holder[] {
  const { value } = step
  if (typeof value !== 'object' || value.kind !== 'path') return []
  const places = [rootOf(steps, step), ...placesOnPath(steps, step, game)]
  const start = value.steps[0]?.type === 'root' ? 1 : 0
  return value.steps.flatMap((part, index) => {
    const { name } = inside(places[index]?.schema ?? any, game)
    if (part.type !== 'key' || (name !== 'entityNbt' && name !== 'blockNbt')) return []
    const type = index === start ? ownerType(steps, step) : undefined
    return { parts: value.steps.slice(index), isBlock: name === 'blockNbt', type }
  })
}

/** Free NBT in a component, such as `entity_data`, is read as its owner's. */
function inside(schema: Schema, { version }: GameData): ConcreteSchema {
  const concrete = resolve(schema, version)
  return resolve(NBT_SCHEMAS[concrete.name ?? ''] ?? concrete, version)
}

export function isTextPlace(place: NbtPlace | undefined, { version }: GameData): boolean {
  return place !== undefined && resolve(place.schema, version).name === 'storedText'
}

function follow(place: NbtPlace, step: PathStep, game: GameData): NbtPlace {
  if (step.type === 'root' || place.schema === storageNbt) return place
  const schema = inside(place.schema, game)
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

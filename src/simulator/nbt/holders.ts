// The three things that hold NBT: a storage, an entity and a block.
import type { Args } from '../engine/args'
import { fail } from '../outcome'
import { blockPositionOf } from '../positions'
import { entityOf, selectorOf } from '../selectors'
import { Blocks } from '../world/blocks'
import { Player } from '../world/entity'
import { entityNbt, loadEntityNbt } from '../world/entityNbt'
import type { Source } from '../world/source'
import type { Compound } from './tag'

export interface NbtHolder {
  describe(): string
  /** A storage gives its own compound, so parents made by a command that then fails stay, as in the game. */
  read(): Compound
  write(root: Compound): void
}

/** For the word `storage`, `entity` or `block` at `index`, and the argument after it. */
export function nbtHolderOf(args: Args, index: number): (source: Source) => NbtHolder {
  const kind = args.word(index)
  if (kind === 'entity') return entityHolder(args, index + 1)
  if (kind === 'block') return blockHolder(args, index + 1)
  const holder = storageHolder(args, index + 1)
  return () => holder
}

function storageHolder(args: Args, index: number): NbtHolder {
  const { storage } = args.world
  const { id } = args.of('id', index)
  return {
    describe: () => `the storage ${id}`,
    read: () => storage.get(id) ?? new Map(),
    write(root) {
      if (root.size > 0) storage.set(id, root)
      else storage.delete(id)
    },
  }
}

function entityHolder(args: Args, index: number): (source: Source) => NbtHolder {
  const { world } = args
  const select = entityOf(args, index)
  return (source) => {
    const entity = select(source)
    return {
      describe: () => world.game.nameOf('entity_type', entity.type),
      read: () => entityNbt(world, entity),
      write(root) {
        if (entity instanceof Player) fail('The data of a player cannot be changed')
        loadEntityNbt(world, entity, root)
      },
    }
  }
}

function blockHolder(args: Args, index: number): (source: Source) => NbtHolder {
  const blocks = args.world.part(Blocks)
  const position = blockPositionOf(args, index)
  const notHeld = (): never => fail('That block holds no data')
  return (source) => {
    const { dimension } = source
    const at = blocks.inside(dimension, position(source))
    if (!blocks.get(dimension, at).entity) notHeld()
    return {
      describe: () => `the block at ${at.join(' ')}`,
      read: () => blocks.nbt(dimension, at) ?? notHeld(),
      write: (root) => blocks.loadNbt(dimension, at, root),
    }
  }
}

/** For text, which reads any number of entities, and nothing from a block without data. */
export function rootsOf(args: Args, kind: string, index: number, source: Source): Compound[] {
  const { world } = args
  if (kind === 'entity')
    return selectorOf(args, index)(source).map((each) => entityNbt(world, each))
  if (kind === 'storage') return [storageHolder(args, index).read()]
  const nbt = world.part(Blocks).nbt(source.dimension, blockPositionOf(args, index)(source))
  return nbt ? [nbt] : []
}

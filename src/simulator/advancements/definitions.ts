import { requirementsOf } from '../../advancement/criteria'
import type { LoadedTree } from '../../advancement/loadedTree'
import { toResourceId, type ResourceId } from '../../game/resourceId'
import { jsonOf } from '../../pack/jsonFile'
import { addressOf, winningFile, type Source } from '../../pack/libraries'
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import type { World } from '../world/world'

export interface Criterion {
  readonly advancement: Advancement
  readonly name: string
  readonly trigger: ResourceId
  readonly node: ValueNode
}

export interface Advancement {
  readonly id: ResourceId
  readonly source: Source
  readonly address: string
  readonly root: ValueNode
  readonly parent: ResourceId | undefined
  readonly criteria: ReadonlyMap<string, Criterion>
  /** Every group must have a criterion that is done. */
  readonly groups: readonly (readonly string[])[]
}

/** A file never changes, so a reload reads only those that were replaced. */
const READ = new WeakMap<Source['file'], Advancement>()

/** The advancements of the last load. Checking one against the schema waits until it matters. */
export class Definitions {
  #all: Map<ResourceId, Advancement> | undefined
  #byTrigger = new Map<ResourceId, Criterion[]>()
  #children = new Map<ResourceId, ResourceId[]>()
  #data: World['data'] | undefined

  constructor(private readonly world: World) {}

  /** With those that the game would refuse. */
  get all(): ReadonlyMap<ResourceId, Advancement> {
    if (this.#all && this.#data === this.world.data) return this.#all
    const data = (this.#data = this.world.data)
    this.#all = new Map()
    this.#byTrigger = new Map()
    this.#children = new Map()
    for (const id of data.ids('advancement')) {
      const source = winningFile(data.pack, 'advancement', id)
      if (!source) continue
      const advancement = advancementIn(source, id)
      this.#all.set(id, advancement)
      if (advancement.parent) addTo(this.#children, advancement.parent, id)
      for (const criterion of advancement.criteria.values())
        addTo(this.#byTrigger, criterion.trigger, criterion)
    }
    return this.#all
  }

  /** Undefined where it is missing or refused. One of the game's own is not simulated without its file. */
  get(id: ResourceId): Advancement | undefined {
    return this.world.data.resource('advancement', id) && this.all.get(id)
  }

  /** A way through one of the game's own advancements is not simulated without its file. */
  get tree(): LoadedTree {
    return {
      get: (id) => {
        const advancement = this.get(id)
        return advancement && { parent: advancement.parent, display: undefined }
      },
      childrenOf: (id) => (this.all.has(id) && this.#children.get(id)) || [],
    }
  }

  /** With those of advancements that the game would refuse. */
  listeningTo(trigger: ResourceId): readonly Criterion[] {
    return this.all.size > 0 ? (this.#byTrigger.get(trigger) ?? []) : []
  }
}

function addTo<Item>(lists: Map<ResourceId, Item[]>, key: ResourceId, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

function advancementIn(source: Source, id: ResourceId): Advancement {
  const address = addressOf(source)
  const known = READ.get(source.file)
  if (known?.address === address) return known
  const { root } = jsonOf(source.file)
  const written = childOf(root, 'criteria')
  const entries = written?.type === 'object' ? written.entries : []
  const criteria = new Map<string, Criterion>()
  const named = stringAt(root, 'parent')
  const parent = named && toResourceId(named)
  const advancement = { id, source, address, root, parent, criteria, groups: requirementsOf(root) }
  for (const { key, value: node } of entries) {
    const trigger = toResourceId(stringAt(node, 'trigger') ?? 'impossible')
    criteria.set(key.value, { advancement, name: key.value, trigger, node })
  }
  READ.set(source.file, advancement)
  return advancement
}

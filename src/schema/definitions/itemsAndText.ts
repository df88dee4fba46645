// Items, components and text hold one another, so their schemas are joined here.
import type { GameData } from '../../game/gameData'
import { computed, named, object, versioned } from '../build'
import type { Field, ObjectSchema, Schema } from '../schema'
import { blockComponents } from './components/blocks'
import { combatComponents } from './components/combat'
import { contentComponents } from './components/contents'
import { displayComponents } from './components/display'
import { entityComponents } from './components/entities'
import { defineComponentMap, defineComponentPatch, schemaWithId } from './components/maps'
import { defineBlockPredicate, defineItemPredicate } from './components/matching'
import { defineComponentPredicates, predicateFields } from './components/predicates'
import { defineItemStack, orBareId } from './components/stack'
import { usageComponents } from './components/usage'
import type { Recursive } from './recursive'
import { defineText } from './text/content'
import { clicksAndDialog, styleFields } from './text/style'

const text = computed(() => textComponent)

const recursive: Recursive = {
  text,
  storedText: named(
    'storedText',
    versioned({ kind: 'string', json: text, initial: '""' }, { '1.21.5': text }),
  ),
  itemTemplate: computed(() => itemTemplate),
  itemPredicate: computed(() => itemPredicate),
  blockPredicate: computed(() => blockPredicate),
  componentMap: computed(() => componentMap),
  componentPatch: computed(() => componentPatch),
  componentPredicates: computed(() => componentPredicates),
}

function withComponents(field: Field): Field {
  return { since: '1.20.6', ...field }
}

/** Every component that can be written, each as a field whose key is its id. */
export const COMPONENTS: readonly Field[] = [
  displayComponents,
  usageComponents,
  combatComponents,
  contentComponents,
  blockComponents,
  entityComponents,
]
  .flatMap((family) => family(recursive))
  .map(withComponents)

/** The value of one component. Anything goes for an id that the version lacks. */
export function componentSchema(id: string, game: GameData): Schema {
  return schemaWithId(COMPONENTS, id, game)
}

/** The tests that look inside a component. */
export const COMPONENT_PREDICATES: readonly Field[] = predicateFields(recursive).map(withComponents)

export const textComponent: Schema = named('textComponent', defineText(recursive))
export const textStyle: Schema = named('textStyle', object(...styleFields(recursive)))
export const { dialog } = clicksAndDialog(recursive)
export const storedText: Schema = recursive.storedText
export const itemStack: ObjectSchema = named('itemStack', defineItemStack(recursive))
/** A stack as data files hold it, which from 26.1 may be just an id. */
export const itemTemplate: Schema = orBareId(itemStack)
export const itemPredicate: Schema = named('itemPredicate', defineItemPredicate(recursive))
export const blockPredicate: ObjectSchema = named('blockPredicate', defineBlockPredicate(recursive))
/** Components with their whole values, as an exact test gives them. */
export const componentMap: Schema = named('components', defineComponentMap(COMPONENTS))
/** Changes to an item's own components, where `!name` takes one away. */
export const componentPatch: Schema = named('components', defineComponentPatch(COMPONENTS))
export const componentPredicates: Schema = named(
  'componentPredicates',
  defineComponentPredicates(COMPONENT_PREDICATES, COMPONENTS),
)

// Items and item tests in commands.
import type {
  ComponentTerm,
  ItemPredicateValue,
  ItemStackValue,
  Step,
} from '../../../mcfunction/command'
import type { CommandSite } from '../../rules'
import { Scalar, Struct, structOf } from '../../value/tree'
import { componentsOf, HIDDEN_DATA, nbtOf } from './components'
import { nbtOfTests, testsOf } from './itemTests'
import { snbtOf } from './nbt'

function itemOf({ value }: Step): ItemStackValue | ItemPredicateValue | undefined {
  return typeof value === 'object' && (value.kind === 'itemStack' || value.kind === 'itemPredicate')
    ? value
    : undefined
}

function termsOf(struct: Struct, operator: string): string[] {
  return struct.keys.map((key) => key + operator + snbtOf(struct.get(key) ?? {}))
}

export function itemArgumentUp(site: CommandSite, step: Step): void {
  const { kind, item, nbt } = itemOf(step) ?? {}
  const tag = nbt && structOf(site.valueOf(nbt))
  if (!nbt || !tag) return
  const id = !item || item.isTag || site.isHidden(item) ? undefined : item.id
  const tests = kind === 'itemPredicate' ? testsOf(tag, id, site) : undefined
  const components = kind === 'itemPredicate' ? tests?.components : componentsOf(tag, id, site)
  if (!components) return
  const terms = [...termsOf(components, '='), ...(tests ? termsOf(tests.predicates, '~') : [])]
  site.replace(nbt, terms.length > 0 ? `[${terms.join(',')}]` : '')
}

function structOfTerms(
  site: CommandSite,
  terms: readonly ComponentTerm[],
  operator: string,
): Struct {
  return new Struct(
    terms.flatMap(({ component, value, operator: own }) =>
      value && own === operator
        ? { key: new Scalar(component.id), value: site.valueOf(value) }
        : [],
    ),
  )
}

export function itemArgumentDown(site: CommandSite, step: Step): void {
  const value = itemOf(step)
  if (!value?.item || value.item.end === step.end) return
  const groups = value.kind === 'itemStack' ? value.components.map((term) => [term]) : value.tests
  const terms = groups.flat()
  if (value.nbt) return
  if (terms.some(({ component }) => site.isHidden(component))) return site.note(HIDDEN_DATA)
  const isRepeated = new Set(terms.map(({ component }) => component.id)).size < terms.length
  if (
    terms.length > groups.length ||
    isRepeated ||
    terms.some((term) => term.isNegated || !term.value)
  )
    return site.note(
      '1.20.4 can only test that an item has some NBT, so this item test was not converted.',
    )
  const components = structOfTerms(site, terms, '=')
  const tag =
    value.kind === 'itemStack'
      ? nbtOf(components, 'snbt', site)
      : nbtOfTests({ components, predicates: structOfTerms(site, terms, '~') }, 'snbt', site)
  if (tag)
    site.replace(
      { start: value.item.end, end: step.end },
      tag.members.length > 0 ? snbtOf(tag) : '',
    )
}

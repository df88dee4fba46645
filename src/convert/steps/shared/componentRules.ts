// Runs one edit on an item's components, whether they are a map in a value or `[…]` in a command.
import { shortId } from '../../../game/resourceId'
import type { ComponentTerm, Step } from '../../../mcfunction/command'
import { schemaWithId } from '../../../schema/definitions/components/maps'
import { COMPONENTS } from '../../../schema/definitions/itemsAndText'
import { unit } from '../../../schema/definitions/values'
import type { CommandSite, Rules, ValueSite } from '../../rules'
import { printValue, type Syntax } from '../../value/print'
import { Scalar, stringOf, Struct, type Member } from '../../value/tree'

export interface ComponentsSite {
  /** Whether they are compared with an item's, and not given to one. */
  readonly isTest: boolean
  readonly syntax: Syntax
  note(message: string): void
}

/** A removed component has the key `!id`. */
export type ComponentsEdit = (components: Struct, site: ComponentsSite) => void

/** `changed` are the components whose values change, for an NBT path that ends at one. */
export function componentRules(
  edit: ComponentsEdit,
  changed: readonly string[],
): Pick<Rules, 'values' | 'arguments'> {
  return {
    values: {
      ...Object.fromEntries(
        changed.map((key) => [
          `components/${key}`,
          (site: ValueSite) => editAtPath(site, key, edit),
        ]),
      ),
      components: (site) => {
        const isTest = site.parent?.names.includes('itemPredicate') ?? false
        if (site.value instanceof Struct)
          edit(site.value, { isTest, syntax: site.syntax, note: (message) => site.note(message) })
      },
    },
    arguments: {
      'minecraft:item_stack': (site, step) => editStack(site, step, edit),
      'minecraft:item_predicate': (site, step) => editTests(site, step, edit),
    },
  }
}

/** Written with its namespace where the key `like` is. */
export function keyLike(components: Struct, like: string, name: string): string {
  return stringOf(components.member(like)?.key)?.includes(':') ? `minecraft:${name}` : name
}

function editAtPath(site: ValueSite, key: string, edit: ComponentsEdit): void {
  if (site.parent) return
  const components = new Struct([{ key: new Scalar(key), value: site.value }])
  edit(components, { isTest: false, syntax: site.syntax, note: (message) => site.note(message) })
  site.replace(components.take(key) ?? site.value)
  const style = { syntax: site.syntax, version: site.move.to.version }
  if (components.keys.length > 0)
    site.note(`The item now needs these components too: ${printValue(components, style)}`)
}

function memberOf(site: CommandSite, term: ComponentTerm, mark: string): Member {
  return {
    key: new Scalar(mark + site.textOf(term.component)),
    value: term.value ? site.valueOf(term.value) : new Struct([]),
  }
}

function printTerm(site: CommandSite, { key, value }: Member): string {
  const name = stringOf(key) ?? ''
  if (name.startsWith('!')) return name
  return `${name}=${printValue(value, { syntax: 'snbt', version: site.move.to.version })}`
}

function editStack(site: CommandSite, { value }: Step, edit: ComponentsEdit): void {
  if (typeof value !== 'object' || value.kind !== 'itemStack') return
  const terms = value.components
  const [first, last] = [terms[0], terms.at(-1)]
  if (!first || !last) return
  const members = terms.map((term) => memberOf(site, term, term.isNegated ? '!' : ''))
  const before = members.map((member) => printTerm(site, member))
  const components = new Struct([...members])
  edit(components, { isTest: false, syntax: 'snbt', note: (message) => site.note(message) })
  const text = components.members.map((member, index) => {
    const place = members.indexOf(member)
    const [term, previous] = [terms[place], terms[place - 1]]
    const printed = printTerm(site, member)
    const comma = term && previous ? site.textOf({ start: previous.end, end: term.start }) : ','
    return (index ? comma : '') + (term && printed === before[place] ? site.textOf(term) : printed)
  })
  const range = { start: first.start, end: last.end }
  if (text.join('') !== site.textOf(range)) site.replace(range, text.join(''))
}

function editTests(site: CommandSite, { value }: Step, edit: ComponentsEdit): void {
  if (typeof value !== 'object' || value.kind !== 'itemPredicate') return
  for (const choices of value.tests) {
    for (const term of choices) {
      const { id } = term.component
      // To have a component that holds nothing is to have it equal to `{}`.
      const isFlag = !term.operator && schemaWithId(COMPONENTS, id, site.move.from) === unit
      if (term.operator !== '=' && !isFlag) continue
      const member = memberOf(site, term, '')
      const before = printTerm(site, member)
      const components = new Struct([member])
      edit(components, { isTest: true, syntax: 'snbt', note: (message) => site.note(message) })
      const after = components.members.map((each) => printTerm(site, each)).join(',')
      if (after === before) continue
      if (components.members.length > 1 && (term.isNegated || choices.length > 1))
        site.note(`${shortId(id)} is now several components. Rewrite this test for ${after}.`)
      else site.replace({ start: term.component.start, end: term.end }, after)
    }
  }
}

// Runs a rule of `tooltips.ts` wherever components stand: in a map, at a path's end or in a command's [ ].
// Unlike `componentRules`, it tells saved NBT from the rest, and shows the rule no removed component.
import { shortId } from '../../../game/resourceId'
import type { ComponentTerm, Step } from '../../../mcfunction/command'
import type { CommandSite, ValueRules, ValueSite } from '../../rules'
import { isInPredicate, isMatched, isMerged } from '../../sites'
import { printValue } from '../../value/print'
import { Scalar, stringOf, Struct, structOf, type Member } from '../../value/tree'
import { HIDEABLE, type TooltipsRule } from './tooltips'

export function tooltipValues(rule: TooltipsRule): ValueRules {
  const run = (site: ValueSite, components: Struct): void => {
    const isSaved = isMatched(site) || isMerged(site)
    rule(components, {
      isSaved,
      isPartial: isSaved || isInPredicate(site),
      note: (message) => site.note(message),
    })
  }
  const atPathEnd =
    (id: string) =>
    (site: ValueSite): void => {
      if (site.parent) return
      const components = new Struct([{ key: new Scalar(id), value: site.value }])
      run(site, components)
      site.replace(components.get(id) ?? site.value)
      if (components.members.length > 1)
        site.note(`From 1.21.5, "${id}" is hidden by "tooltip_display". Set that component too.`)
    }
  return {
    ...Object.fromEntries(HIDEABLE.map((id) => [`components/${id}`, atPathEnd(id)])),
    components: (site) => {
      const components = structOf(site.value)
      if (components) run(site, components)
    },
  }
}

export function tooltipArgument(rule: TooltipsRule): (site: CommandSite, step: Step) => void {
  return (site, { value }) => {
    if (typeof value !== 'object') return
    if (value.kind === 'itemStack') convertTerms(site, value.components, rule, false)
    else if (value.kind === 'itemPredicate')
      for (const term of value.tests.flat()) convertTerms(site, [term], rule, true)
  }
}

function convertTerms(
  site: CommandSite,
  terms: readonly ComponentTerm[],
  rule: TooltipsRule,
  isTest: boolean,
): void {
  const [first, last] = [terms[0], terms.at(-1)]
  if (!first || !last) return
  const members = new Map<ComponentTerm, Member>()
  for (const term of terms) {
    if (term.operator !== '=' || !term.value) continue
    members.set(term, {
      key: new Scalar(site.textOf(term.component)),
      value: site.valueOf(term.value),
    })
  }
  const given = [...members.values()]
  const components = new Struct([...given])
  rule(components, { isPartial: isTest, isSaved: false, note: (message) => site.note(message) })
  const print = ({ value }: Member): string =>
    printValue(value, { syntax: 'snbt', version: site.move.to.version })
  const added = components.members
    .filter((member) => !given.includes(member))
    .map((member) => `${stringOf(member.key)}=${print(member)}`)
  const isKept = (term: ComponentTerm): boolean => {
    const member = members.get(term)
    return !member || components.members.includes(member)
  }
  // One test cannot become two, since it may be negated or one of several choices.
  if (isTest && added.length !== (isKept(first) ? 0 : 1))
    return site.note(
      `This test of "${shortId(first.component.id)}" has no single equivalent. Rewrite it.`,
    )
  for (const [term, member] of members)
    if (term.value && isKept(term)) site.replace(term.value, print(member))
  if (added.length === 0 && terms.every(isKept)) return
  if (isTest) return site.replace({ start: first.component.start, end: first.end }, added.join(''))
  const gap = terms[1] ? site.textOf({ start: first.end, end: terms[1].start }) : ','
  const kept = terms.filter(isKept).map((term) => site.textOf(term))
  site.replace({ start: first.start, end: last.end }, [...kept, ...added].join(gap))
}

// Components whose shape changed.
import { shortId } from '../../../game/resourceId'
import type { ComponentTerm, Step } from '../../../mcfunction/command'
import type { CommandSite, Rules, ValueRules, ValueSite } from '../../rules'
import { isInPredicate } from '../../sites'
import { printValue, unspelt } from '../../value/print'
import { List, numberOf, shortIdOf, Struct, type Value } from '../../value/tree'
import { onStruct } from '../shared/edits'

const SIDES = ['back', 'left', 'right', 'front']

function isSame(
  { move }: ValueSite | CommandSite,
  ...values: [Value | undefined, Value | undefined]
): boolean {
  const [one, other] = values.map(
    (value) => value && printValue(unspelt(value), { syntax: 'snbt', version: move.to.version }),
  )
  return one !== undefined && one === other
}

function plainItem(stack: Value): Value | undefined {
  if (!(stack instanceof Struct)) return stack
  return stack.has('components') || (numberOf(stack.get('count')) ?? 1) !== 1
    ? undefined
    : stack.get('id')
}

/** A plain side was a brick, and is now left out. */
function sidesUp(site: ValueSite): void {
  if (!(site.value instanceof List)) return
  const sherds = site.value.items.map((sherd) => (shortIdOf(sherd) === 'brick' ? undefined : sherd))
  site.replace(Object.fromEntries(SIDES.map((side, index) => [side, sherds[index]])))
}

const sidesDown = onStruct((sides, site) => {
  const last = SIDES.findLastIndex((side) => sides.has(side))
  const sherds = SIDES.slice(0, last + 1).map((side) => {
    const stack = sides.get(side)
    return stack ? plainItem(stack) : 'minecraft:brick'
  })
  const plain = sherds.filter((sherd) => sherd !== undefined)
  if (plain.length === sherds.length) site.replace(plain)
  else site.note('Before 26.3 a pot’s side is an item id, with no count or components.')
})

function termsOf({ value }: Step): readonly ComponentTerm[] {
  return typeof value === 'object' && value.kind === 'itemStack' ? value.components : []
}

function termOf(step: Step, name: string): ComponentTerm | undefined {
  return termsOf(step).find(({ component }) => shortId(component.id) === name)
}

// By the time that these run, `swing_animation` and `attack_animation` have had their ids exchanged.
export const itemsUp: ValueRules = {
  components: onStruct((components, site) => {
    const animation = components.get('attack_animation')
    // An item has both animations, but a test of one is all that the old test asked.
    if (animation && !isInPredicate(site))
      components.set('minecraft:interact_animation', animation, 'attack_animation')
  }),
  potDecorations: sidesUp,
  'blockNbt/sherds': sidesUp,
}

export const itemsDown: ValueRules = {
  components: onStruct((components, site) => {
    if (isSame(site, components.get('swing_animation'), components.get('interact_animation')))
      components.take('interact_animation')
  }),
  potDecorations: sidesDown,
  'blockNbt/sherds': sidesDown,
}

export const itemArgumentsUp: Rules['arguments'] = {
  'minecraft:item_stack'(site, step) {
    const term = termOf(step, 'swing_animation')
    if (!term?.value) return
    const text = site.textOf(term)
    site.replace(term, `${text},${text.replace('attack_animation', 'interact_animation')}`)
  },
}

export const itemArgumentsDown: Rules['arguments'] = {
  'minecraft:item_stack'(site, step) {
    const [attack, interact] = ['attack_animation', 'interact_animation'].map((name) =>
      termOf(step, name),
    )
    if (!attack?.value || !interact?.value) return
    if (!isSame(site, site.valueOf(attack.value), site.valueOf(interact.value))) return
    const terms = termsOf(step)
    const before = terms[terms.indexOf(interact) - 1]
    site.replace(
      before
        ? { start: before.end, end: interact.end }
        : { start: interact.start, end: terms[1]?.start ?? interact.end },
      '',
    )
  },
}

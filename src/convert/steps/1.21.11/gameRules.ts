// Game rules got new names, three were turned round, and the two for fire became one distance.
import { shortId } from '../../../game/resourceId'
import type { Step } from '../../../mcfunction/command'
import { ruleIn } from '../../../mcfunction/oldSyntax/gameRules'
import type { CommandSite, Move, ValueSite } from '../../rules'
import { itemsOf, Scalar, stringOf, structOf, type Value } from '../../value/tree'
import { isResultUsed } from '../shared/commandResult'

const FIRE = 'fire_spread_radius_around_player'
const USUAL_RADIUS = 128
const FIRE_RULES = new Set(['doFireTick', 'allowFireTicksAwayFromPlayer', FIRE])
const FIRE_MERGED = `From 1.21.11, ${FIRE} stands for both doFireTick and allowFireTicksAwayFromPlayer: 0 is off, -1 is everywhere, and ${USUAL_RADIUS} is the default. Set what this should come to.`

type Setting = boolean | number

interface Rule {
  readonly name: string
  /** Absent where its values and results mean what they did. */
  readonly convert?: (value: Setting) => Setting | undefined
  /** For when the value cannot be converted, or the result is used. */
  readonly caution: string
}

function fireRule(name: string): Rule {
  const values = new Map<Setting, Setting>(
    name === FIRE
      ? [
          [0, false],
          [USUAL_RADIUS, true],
        ]
      : name === 'doFireTick'
        ? [
            [false, 0],
            [true, USUAL_RADIUS],
          ]
        : [],
  )
  return {
    name: name === FIRE ? 'doFireTick' : FIRE,
    convert: (value) => values.get(value),
    caution: FIRE_MERGED,
  }
}

function ruleOf({ to }: Move, written: string): Rule | undefined {
  if (FIRE_RULES.has(shortId(written))) return fireRule(shortId(written))
  // `pvp` is the same on both sides, but for the namespace.
  const probe = ruleIn(to, written, 'true')
  const name = probe?.name ?? shortId(written)
  if (!to.commands.children?.gamerule?.children?.[name]) return undefined
  const caution = `${written} is ${name} in ${to.version}, and means the opposite. Rename it, and swap true and false, or 1 and 0, where it is used.`
  return { name, caution, convert: probe?.value === 'false' ? (value) => !value : undefined }
}

function settingOf(value: unknown): Setting | undefined {
  return typeof value === 'boolean' || typeof value === 'number' ? value : undefined
}

export function gamerule(site: CommandSite, [first, name, value]: readonly Step[]): void {
  if (!first || !name || site.isHidden(name)) return
  const rule = ruleOf(site.move, name.name)
  if (!rule) return
  if (rule.convert) {
    const setting = value && !site.isHidden(value) ? settingOf(value.value) : undefined
    const changed = setting === undefined ? undefined : rule.convert(setting)
    if (isResultUsed(site, first) || (value && changed === undefined))
      return site.note(rule.caution)
    if (value) site.replace(value, String(changed))
  }
  site.replace(name, rule.name)
}

/** Undefined, with a note, unless every one can be converted. */
function convertAll(
  site: ValueSite,
  rules: readonly (readonly [string, Value | undefined])[],
): [string, Setting][] | undefined {
  const converted: [string, Setting][] = []
  for (const [name, value] of rules) {
    const rule = ruleOf(site.move, name)
    const setting = settingOf(value instanceof Scalar ? value.value : undefined)
    const changed = setting !== undefined && rule?.convert ? rule.convert(setting) : setting
    if (!rule || changed === undefined) {
      site.note(
        rule?.convert
          ? rule.caution
          : `The game rule ${name} could not be converted, so none here was.`,
      )
      return undefined
    }
    converted.push([rule.name, changed])
  }
  return converted
}

export function mergeTestRules(site: ValueSite): void {
  const environment = structOf(site.value)
  const entries = ['bool_rules', 'int_rules']
    .flatMap((key) => itemsOf(environment?.get(key)))
    .map(structOf)
  const rules = convertAll(
    site,
    entries.map((entry) => [stringOf(entry?.get('rule')) ?? '', entry?.get('value')]),
  )
  if (!rules || !environment || environment.has('rules')) return
  environment.take('bool_rules')
  environment.take('int_rules')
  environment.set(
    'rules',
    Object.fromEntries(rules.map(([name, value]) => [`minecraft:${name}`, value])),
  )
}

export function splitTestRules(site: ValueSite): void {
  const environment = structOf(site.value)
  const map = structOf(environment?.get('rules'))
  const rules =
    map &&
    convertAll(
      site,
      map.keys.map((key) => [key, map.get(key)]),
    )
  if (!rules || !environment) return
  const entries = rules.map(([rule, value]) => ({ rule, value }))
  environment.rename('rules', 'bool_rules', () =>
    entries.filter(({ value }) => typeof value === 'boolean'),
  )
  environment.set(
    'int_rules',
    entries.filter(({ value }) => typeof value === 'number'),
    'bool_rules',
  )
}

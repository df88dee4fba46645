// What a `test_environment` does before its tests, as commands.
import { toResourceId } from '../../game/resourceId'
import {
  isJsonArray,
  isJsonObject,
  toJsonValue,
  type JsonObject,
  type JsonValue,
} from '../../syntax/value'
import type { World } from '../world/world'
import type { TestLine } from './testFile'
import { Verdict } from './verdict'

export function environmentCommands({ data }: World, { text, at }: TestLine): TestLine[] {
  const commandsOf = (definition: JsonValue | undefined, above: readonly string[]): string[] => {
    if (typeof definition === 'string') {
      const id = toResourceId(definition)
      if (id === 'minecraft:default' && !data.ids('test_environment').includes(id)) return []
      if (above.includes(id))
        throw new Verdict('failed', `The environment ${id} includes itself`, at)
      const root = data.resource('test_environment', id)
      if (!root) throw new Verdict('failed', `The environment ${id} is missing or did not load`, at)
      return commandsOf(toJsonValue(root), [...above, id])
    }
    if (!isJsonObject(definition)) return []
    const type = toResourceId(wordOf(definition.type))
    if (type === 'minecraft:all_of')
      return listOf(definition.definitions).flatMap((each) => commandsOf(each, above))
    const commands = plainCommands(type.replace('minecraft:', ''), definition)
    if (!commands) throw new Verdict('unsupported', `an environment of the type ${type}`, at)
    return commands
  }
  return commandsOf(text, []).map((command) => ({ text: command, at }))
}

function plainCommands(type: string, definition: JsonObject): string[] | undefined {
  const { setup, time, clock, weather, difficulty, rules } = definition
  switch (type) {
    case 'function':
      return setup === undefined ? [] : [`function ${wordOf(setup)}`]
    case 'time_of_day':
      return [`time set ${wordOf(time)}`]
    case 'clock_time':
      return [`time of ${wordOf(clock)} set ${wordOf(time)}`]
    case 'weather':
      return [`weather ${wordOf(weather)}`]
    case 'difficulty':
      return [`difficulty ${wordOf(difficulty)}`]
    case 'game_rules': {
      const listed = [...listOf(definition.bool_rules), ...listOf(definition.int_rules)].filter(
        isJsonObject,
      )
      const pairs = isJsonObject(rules)
        ? Object.entries(rules)
        : listed.map(({ rule, value }) => [rule, value])
      return pairs.map(([rule, value]) => `gamerule ${wordOf(rule)} ${wordOf(value)}`)
    }
    default:
      return undefined
  }
}

function listOf(value: JsonValue | undefined): readonly JsonValue[] {
  return isJsonArray(value) ? value : []
}

function wordOf(value: JsonValue | undefined): string {
  return typeof value === 'string' ? value : JSON.stringify(value ?? null)
}

// Commands built from a command tree, with a plain value for each argument.
import type { CommandNode } from '../game/commandTree'
import { atLeast, type GameVersion } from '../game/versions'

const BY_VALUE: Record<string, string> = {
  true: 'bool',
  '~': 'angle',
  '~ ~': 'column_pos rotation vec2',
  '1 ~2 3': 'block_pos vec3',
  'oak_log[axis=y]': 'block_predicate block_state',
  red: 'color team_color',
  '{"text":"a"}': 'component',
  '{"bold":true}': 'style',
  'demo:a':
    'context_float_provider context_int_provider dialog dimension feature function loot_modifier loot_predicate loot_table resource resource_key resource_location resource_or_tag resource_or_tag_key',
  '@p': 'entity game_profile score_holder',
  eyes: 'entity_anchor',
  '1..2': 'float_range int_range',
  creative: 'gamemode',
  ocean_floor: 'heightmap',
  FF8800: 'hex_color',
  stick: 'item_predicate item_stack',
  'hotbar.1': 'item_slot item_slots slot_source',
  'hello @s': 'message',
  '{a:1b}': 'nbt_compound_tag nbt_tag',
  'a.b[0]': 'nbt_path',
  word: 'objective team string',
  dummy: 'objective_criteria',
  '+=': 'operation',
  flame: 'particle',
  'demo:*': 'resource_selector',
  sidebar: 'scoreboard_slot',
  stab: 'swing_animation',
  xz: 'swizzle',
  none: 'template_mirror template_rotation',
  '2s': 'time',
  '1-2-3-4-5': 'uuid',
}

const SAMPLES = new Map(
  Object.entries(BY_VALUE).flatMap(([value, types]) =>
    types.split(' ').map((type) => [type, value] as const),
  ),
)

function sampleOf({ parser = '', properties }: CommandNode): string {
  const type = parser.slice(parser.indexOf(':') + 1)
  if (['integer', 'float', 'double'].includes(type))
    return String(properties?.min ?? properties?.max ?? 1)
  const sample = SAMPLES.get(type)
  if (sample === undefined) throw new Error(`No sample for the argument type ${parser}`)
  return sample
}

/** One for each way through the tree to a node where a command may end or go on to another. */
export function everyCommand(root: CommandNode): string[] {
  const commands: string[] = []
  const visit = (node: CommandNode, text: string): void => {
    const target = node.redirect?.[0]
    if (node.executable) commands.push(text)
    if (target === 'execute') commands.push(`${text} run say a`)
    else if (!target && !node.children && !node.executable) commands.push(`${text} say a`)
    const { children } = target && target !== 'execute' ? (root.children?.[target] ?? node) : node
    for (const [name, child] of Object.entries(children ?? {})) {
      const word = child.type === 'literal' ? name : sampleOf(child)
      visit(child, text ? `${text} ${word}` : word)
    }
  }
  visit(root, '')
  return commands
}

/** A text component that runs a command, or with `action` does something else with it. */
export function clickText(command: string, version: GameVersion, action = 'run_command'): string {
  return JSON.stringify(
    atLeast(version, '1.21.5')
      ? { text: 'a', click_event: { action, command } }
      : { text: 'a', clickEvent: { action, value: command } },
  )
}

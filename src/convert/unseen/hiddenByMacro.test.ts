import fc from 'fast-check'
import { expect, test } from 'vitest'
import { GAME_VERSIONS } from '../../game/versions'
import { converted } from '../../testing/convert'
import { gameData } from '../../testing/gameData'
import { convertFunction } from '../convertText'
import { movesBetween } from '../moves'

function isListed(line, from, to) {
  let text = line
  return movesBetween(from, to, gameData).some((move) => {
    const next = convertFunction(text, move)
    text = next.text
    return next.notes.length + (next.unseen?.length ?? 0) > 0
  })
}

test.each([
  'scoreboard players operation $(who) $(objective) += #a b',
  'execute if score $(who) a matches $(range) run function a:$(name)',
  'execute if score $(score) matches 1 run say a',
  'execute as @e[scores={id=$(id)},distance=..$(far),limit=$(n)] at @s run tp @s $(pos)',
  'execute positioned $(pos) run setblock ~ ~ ~ oak_stairs[facing=$(side)]',
  'execute store result storage a:b list[$(i)].$(key) int $(scale) run random value 1..$(n)',
  'execute store result storage a:b c $(type) $(scale) run say a',
  'data modify storage a:b $(path) set value $(value)',
  'data modify entity @s Pos[$(i)] set from storage a:b c',
  'data get entity @s data.$(key)',
  'data merge entity @s {Motion:$(motion),Health:$(health)f}',
  'item replace entity @s container.$(slot) with $(colour)_wool $(count)',
  'particle dust$(options) ^$(x) ^$(y) ^$(z)',
  'tellraw @a {"text":"$(a)","color":"$(b)"}',
])('nothing that changes from 1.21.3 to 26.3 can hide in %s', (line) => {
  expect(isListed(`$${line}`, '1.21.3', '26.3')).toBe(false)
})

test.each([
  ['1.21.4', '1.21.5', 'execute if items entity @s weapon $(test) run say a'],
  ['1.21.4', '1.21.5', 'execute as @a $(clauses) run say a'],
  ['1.21.4', '1.21.5', '$(command)'],
  ['1.21.4', '1.21.5', 'kill @e[$(options)]'],
  ['1.21.4', '1.21.5', 'summon item ~ ~ ~ {Item:$(item)}'],
  ['1.21.4', '1.21.5', 'data modify entity @s $(path) set from storage a:b c'],
  ['1.21.4', '1.21.5', 'data merge entity @s {$(key):1}'],
  ['1.21.4', '1.21.5', 'item replace entity @s horse.$(slot) with saddle'],
  ['1.21.3', '1.21.1', 'particle dust$(options)'],
  ['26.2', '26.3', 'particle block$(options)'],
  ['26.2', '26.3', 'execute if predicate {condition:"$(type)"} run say a'],
] as const)('from %s to %s a change can hide in %s', (from, to, line) => {
  expect(isListed(`$${line}`, from, to)).toBe(true)
})

test.each([
  [
    '1.20.4',
    '1.20.6',
    'data get entity @s Inventory[$(i)].tag.a',
    'data get entity @s Inventory[$(i)].components."minecraft:custom_data".a',
  ],
  [
    '1.21.1',
    '1.20.6',
    'kill @n[distance=..$(far)]',
    'kill @e[distance=..$(far),sort=nearest,limit=1]',
  ],
] as const)(
  'from %s to %s what stands around a number is converted in %s',
  (from, to, line, after) => {
    expect(converted('function', `$${line}`, from, to).text).toBe(`$${after}`)
    expect(isListed(`$${line}`, from, to)).toBe(false)
  },
)

// Each «part» may become a variable. Every line is a command in 1.20.4.
const LINES = [
  'execute as «@a» run «give @s stick{a:1}»',
  'execute «if block ~ ~ ~ chain» run say «a»',
  'execute if block ~ ~ ~ «chain» run scoreboard players set «a» «b» «1»',
  'give «@s» «scute» «2»',
  'give @s stick{display:{Name:\'{"text":"«a»"}\'},CustomModelData:«1»}',
  'summon «boat» ~ «~» ~ «{CustomName:\'"a"\'}»',
  'summon «potion»',
  'summon item ~ ~ ~ {Item:«{id:"stone",Count:1b}»,Age:«1»}',
  'kill @e[limit=«1»,type=«boat»]',
  'kill @e[distance=..«2»,nbt=«{FallDistance:1f}»]',
  'data get entity @s «ArmorItems[0]»',
  'data modify storage a:b c[«0»] set from entity @s Inventory[«0»].tag.«a»',
  'data modify entity @s Item set value «{id:"stone",Count:1b}»',
  'setblock ~ ~ «~» «chest{Lock:"a"}»',
  'item replace entity @s «horse.saddle» with «chain»',
  'attribute @s «generic.armor» base set «1»',
  'scoreboard objectives add «a» minecraft.mined:«minecraft.chain»',
  'gamerule «keepInventory» «true»',
  'gamerule disableRaids «true»',
  'time «set» «day»',
  'worldborder set «5» «10»',
  'spawnpoint @s ~ ~ ~ «90»',
  'particle «flash» ~ ~ «~»',
  'tellraw @a [«{"text":"a","clickEvent":{"action":"open_url","value":"https://a.b"}}»,"«b»"]',
  'tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"«/gamerule keepInventory true»"}}',
]

test('a macro that is not listed, once filled in, is what its filled-in line converts to', () => {
  let compared = 0
  const isVariable = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 })
  const target = fc.constantFrom(...GAME_VERSIONS.slice(1))
  fc.assert(
    fc.property(fc.constantFrom(...LINES), isVariable, target, (line, chosen, to) => {
      const values: string[] = []
      let macro = `$${line.replace(/«(.*?)»/g, (_, part) => (chosen[values.push(part) - 1] ? `$(v${values.length - 1})` : part))}`
      if (!macro.includes('$(') || isListed(macro, '1.20.4', to)) return
      const filled = (text) => text.slice(1).replace(/\$\(v(\d)\)/g, (_, index) => values[index])
      let plain = filled(macro)
      for (const move of movesBetween('1.20.4', to, gameData)) {
        macro = convertFunction(macro, move).text
        plain = convertFunction(plain, move).text
      }
      compared++
      expect(filled(macro)).toBe(plain)
    }),
    { seed: 7, numRuns: 500 },
  )
  expect(compared).toBeGreaterThan(50)
})

import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS } from '../../game/versions'
import { playing } from '../../testing/playing'
import { isSameItem, stackFromNbt, stackNbt } from '../items/stack'

describe('stacks', () => {
  test.each([
    [
      '1.21.1',
      'stick[enchantments={sharpness:2}]',
      'stick[enchantments={levels:{"minecraft:sharpness":2b},show_in_tooltip:true}]',
    ],
    ['1.21.1', `stick[custom_name='"A"']`, `stick[custom_name='{ "text": "A" }']`],
    ['1.21.1', 'stick[dyed_color=5]', 'stick[dyed_color={rgb:5}]'],
    ['1.21.5', 'stick[custom_name=["A","B"]]', 'stick[custom_name={extra:[{text:"B"}],text:"A"}]'],
    ['26.3', 'potion[potion_contents=luck]', 'potion[potion_contents={potion:"minecraft:luck"}]'],
    ['26.3', 'stick[custom_data="{a:1b}"]', 'stick[custom_data={a:true}]'],
    [
      '26.3',
      'stick[food={nutrition:1b,saturation:2}]',
      'stick[food={nutrition:1,saturation:2f,can_always_eat:0b}]',
    ],
    ['26.3', 'bundle[bundle_contents=["stone"]]', 'bundle[bundle_contents=[{id:"stone",count:1}]]'],
    ['26.3', 'iron_sword[damage=0,lore=[],!custom_data]', 'iron_sword'],
    ['1.20.4', 'iron_sword{Damage:0}', 'iron_sword'],
  ] as const)('in %s, %s is %s', (version, a, b) => {
    const { run, held, player, world } = playing({}, version)
    expect(run(`item replace entity @s hotbar.0 with ${a}`)).toBe(1)
    expect(run(`item replace entity @s hotbar.1 with ${b}`)).toBe(1)
    expect(held('hotbar.0')).toBe(held('hotbar.1'))
    const stack = player.slots.get('hotbar.0')!
    expect(isSameItem(stackFromNbt(world, stackNbt(world, stack))!, stack)).toBe(true)
  })

  test('a default component that is not known is neither there nor missing', () => {
    const { run, logged } = playing()
    expect(run('give @s apple\nexecute unless items entity @s weapon *[food]')).toBeUndefined()
    expect(logged('notSimulated')).toHaveLength(1)
    expect(run('execute unless items entity @s weapon *[custom_data]')).toBe(1)
  })
})

describe('give and clear', () => {
  test.each(GAME_VERSIONS)('stack, count and remove in %s', (version) => {
    const { run, player, world } = playing({}, version)
    let changes = 0
    world.on('slotsChanged', () => changes++)
    expect(run('give @s ender_pearl 10\ngive @s ender_pearl 10')).toBe(1)
    expect([...player.slots.values()].map(({ count }) => count)).toEqual([16, 4])
    expect(run('clear @s ender_pearl 0')).toBe(20)
    expect(run('clear @s ender_pearl 17')).toBe(17)
    expect(run('clear @s stone')).toBe('failed')
    expect(run('clear')).toBe(3)
    expect(run('give @s ender_pearl 1601')).toBe('failed')
    expect(changes).toBe(4)
  })

  test('what does not fit is dropped', () => {
    const { run, world } = playing()
    run('give @s iron_sword 38')
    expect(
      [...world.entities.values()].filter(({ type }) => type === 'minecraft:item'),
    ).toHaveLength(2)
  })

  test.each([
    ['*[custom_data~{a:1}]', 3],
    ['*[custom_data={a:1}]', 'failed'],
    ['stick[count~{min:4}|!custom_name]', 3],
    ['stick[count=2]', 'failed'],
    ['*[enchantments~[{enchantments:"sharpness",levels:{min:2}}]]', 3],
    ['*[enchantments~[{levels:3}]]', 'failed'],
    ['#demo:sticks', 3],
  ])('if items %s gives %s', (predicate, result) => {
    const { run } = playing({ 'tag/item demo:sticks': { values: ['stick'] } })
    run('give @s stick[custom_data={a:1,b:2},enchantments={sharpness:2}] 3')
    expect(run(`execute if items entity @s container.* ${predicate}`)).toBe(result)
  })

  test('1.20.4 matches a part of the NBT', () => {
    const { run } = playing({}, '1.20.4')
    expect(run('give @s stick{a:1,b:2}\nclear @s stick{a:1b}')).toBe('failed')
    expect(run('clear @s stick{a:1}')).toBe(1)
  })
})

describe('item', () => {
  test('slots have several names, and armour slots are choosy', () => {
    const { run, held } = playing({}, '1.21.4')
    run('item replace entity @s container.9 with stone 2')
    run('item replace entity @s weapon from entity @s inventory.0 {function:"set_count",count:99}')
    expect(held()).toBe('{count:64,id:"stone"}')
    expect(run('item replace entity @s armor.feet with stone')).toBe('failed')
    expect(run('item replace entity @s armor.head with stone')).toBe(1)
    expect(run('item replace entity @s container.40 with stone')).toBe('failed')
    expect(run('item replace entity @s weapon with iron_sword 2')).toBe('failed')
    expect(run('item replace block 0 0 0 container.0 with stone')).toBe('failed')
  })

  test('26.3 fills, overrides and counts slots', () => {
    const { run } = playing()
    const count = () => run('execute if items entity @s hotbar.* stone')
    run('item fill entity @s hotbar.* with stone')
    expect(count()).toBe(9)
    run('item replace entity @s hotbar.* with dirt')
    expect(count()).toBe(8)
    expect(
      run(
        'execute if slots entity @s {type:"filtered",slot_source:{type:"slot_range",slots:"hotbar.*"},item_filter:{items:"dirt"}}',
      ),
    ).toBe(1)
    run('item override entity @s hotbar.* with stone 2')
    expect(count()).toBe(2)
  })
})

test('enchant keeps to items, levels and rivals', () => {
  const { run, held } = playing({}, '1.20.4')
  expect(run('give @s iron_sword\nenchant @s sharpness 6')).toBe('failed')
  expect(run('enchant @s power')).toBe('failed')
  expect(run('enchant @s sharpness 5')).toBe(1)
  expect(run('enchant @s smite')).toBe('failed')
  expect(held()).toContain('Enchantments:[{id:"sharpness",lvl:5s}]')
})

test('recipe counts what changed', () => {
  const recipe = { type: 'crafting_shapeless', ingredients: ['stone'], result: { id: 'dirt' } }
  const { run } = playing({ 'recipe demo:a': recipe }, '1.21.4')
  expect(run('recipe give @s demo:a')).toBe(1)
  expect(run('recipe give @s demo:a')).toBe('failed')
  expect(run('recipe give @s demo:b')).toBe('failed')
  expect(run('recipe take @s *')).toBe(1)
})

test('a decorated pot has one slot, kept in its NBT', () => {
  const { run } = playing({}, '1.21.4')
  expect(run('setblock 0 0 0 decorated_pot\nitem replace block 0 0 0 container.1 with stone')).toBe(
    'failed',
  )
  expect(
    run('item replace block 0 0 0 contents with stone 3\ndata get block 0 0 0 item.count'),
  ).toBe(3)
  expect(run('execute if items block 0 0 0 container.* stone')).toBe(3)
})

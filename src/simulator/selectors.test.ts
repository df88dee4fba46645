import { describe, expect, test } from 'vitest'
import { populated } from '../testing/worlds'
import { uuidFromTag } from './world/uuid'

function crowd() {
  const sim = populated('26.3', {
    'tag/entity_type demo:farm': { values: ['pig', 'cow'] },
    'predicate demo:never': { type: 'random_chance', chance: 0 },
  })
  sim.run(`
    summon pig 40.0 64 0.0 {Tags:[pig,a],CustomName:{text:"Ba",extra:["be"]},Rotation:[179f,0f]}
    summon cow 3.0 64 0.0 {Tags:[cow],NoAI:1b}
    summon marker -20.0 64 0.0 {Tags:[marker,a]}
    execute in the_nether run summon marker 0.0 64 0.0 {Tags:[far]}
    scoreboard objectives add n dummy
    scoreboard players set @e[type=cow] n 5
    team add red
    team join red @e[type=pig]`)
  const found = (selector: string) => {
    const count = sim.run(`data remove storage demo:s found
      execute as ${selector} run data modify storage demo:s found append from entity @s UUID
      execute if entity ${selector}`)
    const list = sim.world.storage.get('demo:s')?.get('found')
    const names = (Array.isArray(list) ? list : []).map((uuid) => {
      const entity = [...sim.world.entities.values()].find(
        (each) => uuidFromTag(uuid) === each.uuid,
      )
      return [...(entity?.tags ?? [])][0] ?? 'Alex'
    })
    expect(count).toBe(names.length || 'failed')
    return names.join(' ')
  }
  return { ...sim, found }
}

describe('selectors', () => {
  test.each([
    ['@e', 'Alex pig cow marker far'],
    ['@a', 'Alex'],
    ['alex', 'Alex'],
    ['@s', ''],
    ['@n[type=!player,distance=0..]', 'cow'],
    ['@e[limit=2]', 'Alex pig'],
    ['@e[sort=furthest,limit=2]', 'pig marker'],
    ['@e[distance=..50]', 'marker Alex cow pig'],
    ['@e[distance=3..20]', 'marker cow'],
    ['@e[x=40,distance=..1]', 'pig'],
    ['@e[type=#demo:farm]', 'pig cow'],
    ['@e[tag=a,tag=!pig]', 'marker'],
    ['@e[tag=]', 'Alex'],
    ['@e[team=!]', 'pig'],
    ['@e[name=Babe]', 'pig'],
    ['@e[name=Cow]', 'cow'],
    ['@e[scores={n=..5}]', 'cow'],
    ['@e[gamemode=!creative]', 'Alex'],
    ['@e[level=1..]', ''],
    ['@e[y_rotation=170..-170]', 'pig'],
    ['@e[nbt={NoAI:1b}]', 'cow'],
    ['@a[predicate=!demo:never]', 'Alex'],
    ['@a[predicate=!demo:missing]', ''],
    ['@a[advancements={demo:missing=false}]', ''],
    ['@e[x=3.4,y=65.3,z=0,dx=0]', 'cow'],
    ['@e[x=3.5,y=65.3,z=0,dx=0]', ''],
    ['@e[x=-20,y=63.5,z=-0.5,dx=0]', ''],
    ['@e[x=-19,y=63.5,z=-0.5,dx=-2]', 'marker'],
  ])('%s finds “%s”', (selector, names) => {
    expect(crowd().found(selector)).toBe(names)
  })

  test('a UUID may be written short, and cannot be taken twice', () => {
    const { run } = populated()
    expect(run('summon marker 0 0 0 {UUID:[I;171,0,0,1]}\nexecute if entity AB-0-0-0-1')).toBe(1)
    expect(run('summon marker 0 0 0 {UUID:[I;171,0,0,1]}')).toBe('failed')
  })

  test('an item frame hangs flat against the side that it faces away from', () => {
    const { run, newest } = populated()
    run('summon item_frame 0 0 0 {Facing:2b}')
    expect(newest().position).toEqual([0.5, 0.5, 31 / 32])
    expect(run('execute if entity @e[x=0,y=0,z=0,dx=0]')).toBe(1)
    expect(run('execute if entity @e[x=0,y=0,z=-0.1,dx=0]')).toBe('failed')
  })

  test('a size that is not known is not simulated, unless the entity is far from the box', () => {
    const { run, lacks } = populated()
    run('summon camel 0 64 0')
    expect(lacks('execute if entity @e[dx=1]')).toBe('the size of this camel')
    expect(run('execute if entity @e[x=500,dx=1]')).toBe('failed')
  })
})

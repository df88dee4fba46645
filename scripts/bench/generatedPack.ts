export type TextFiles = Record<string, string>

export interface PackShape {
  readonly advancements: number
  readonly functions: number
  /** Advancements in each tab. */
  readonly tabSize: number
  /** Children of each advancement. With 1, a tab is a chain. */
  readonly children: number
}

export const LARGE: PackShape = {
  advancements: 10_000,
  functions: 50_000,
  tabSize: 500,
  children: 3,
}
/** With `pack.mcmeta`, the load tag and its function, 100 files. */
export const SMALL: PackShape = { advancements: 20, functions: 77, tabSize: 20, children: 3 }

const ITEMS = ['apple', 'diamond', 'stick', 'bread', 'iron_sword', 'compass', 'emerald']
const FOLDER_SIZE = 100

export function oneTab(advancements: number, children = 3): PackShape {
  return { advancements, functions: 1, tabSize: advancements, children }
}

export function advancementId(index: number): string {
  return `bench:goal_${index}`
}

function functionName(index: number): string {
  return `part_${Math.floor(index / FOLDER_SIZE)}/step_${index}`
}

function itemAt(index: number): string {
  return `minecraft:${ITEMS[index % ITEMS.length]}`
}

export function criterionAt(index: number): object {
  return {
    trigger: 'minecraft:inventory_changed',
    conditions: { items: [{ items: itemAt(index) }] },
  }
}

export function advancementAt(index: number, { tabSize, children, functions }: PackShape): object {
  const place = index % tabSize
  const isRoot = place === 0
  return {
    parent: isRoot ? undefined : advancementId(index - place + Math.floor((place - 1) / children)),
    display: {
      icon: { id: itemAt(index) },
      title: `Goal ${index}`,
      description: `Find item number ${index}`,
      background: isRoot ? 'minecraft:block/mud' : undefined,
    },
    criteria: { found: criterionAt(index) },
    rewards: { function: `bench:${functionName(index % functions)}` },
  }
}

/** Five lines, the last of which calls another function. */
export function commandsAt(index: number, functions: number): string {
  return [
    `# Step ${index}`,
    `scoreboard players add @s points ${index}`,
    `execute as @a[scores={points=${index}..}] at @s run give @s ${itemAt(index)} 1`,
    `tellraw @s {"text":"Step ${index}","color":"gold"}`,
    `execute if score @s points matches ${index} run function bench:${functionName((index + 1) % functions)}`,
  ].join('\n')
}

/** The same shape always gives the same files. */
export function generatePack(shape: PackShape): TextFiles {
  const files: TextFiles = {
    'pack.mcmeta': '{"pack": {"description": "Generated", "min_format": 121, "max_format": 121}}',
    'data/minecraft/tags/function/load.json': '{"values": ["bench:load"]}',
    'data/bench/function/load.mcfunction': 'scoreboard objectives add points dummy\n',
  }
  for (let index = 0; index < shape.advancements; index++) {
    const text = JSON.stringify(advancementAt(index, shape), null, 2)
    files[`data/bench/advancement/goal_${index}.json`] = text
  }
  for (let index = 0; index < shape.functions; index++) {
    const text = commandsAt(index, shape.functions)
    files[`data/bench/function/${functionName(index)}.mcfunction`] = text
  }
  return files
}

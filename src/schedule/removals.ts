// What a pack leaves behind in a world, and the commands that take it away.
import type { GameData } from '../game/gameData'
import { namespaceOf, toResourceId } from '../game/resourceId'
import type { Step } from '../mcfunction/command'
import type { Pack } from '../pack/pack'
import { SHARED_NAMESPACES } from '../pack/resourcePath'
import { Resources } from '../pack/resources'
import type { Work } from '../pack/work'
import { commandsIn, textAt, type FoundCommand } from './functionText'
import { readStatus } from './lanternStatus'
import { STATUS } from './lanternLoad'
import type { Removal } from './uninstall'

const HINT =
  /schedule function |objectives add |team add |bossbar add |stopwatch create |storage |tag \S.* add |Tags/
const ORDER = [
  'schedule',
  'scoreboard players',
  'scoreboard',
  'team',
  'bossbar',
  'stopwatch',
  'data',
  'tag',
]
const ALPHABET = new Intl.Collator('en')
const ELSEWHERE = 'Its namespace is not this pack’s.'

/** `paths` must include every function that creates or schedules something. */
export function* findRemovals(
  pack: Pack,
  game: GameData,
  paths: readonly string[],
): Work<Removal[]> {
  const own = new Set(pack.view(Resources).ids('function').map(namespaceOf))
  for (const shared of SHARED_NAMESPACES) own.delete(shared)
  const found = new Map<string, string | undefined>()
  const doubtOf = (id: string): string | undefined =>
    own.has(namespaceOf(id)) ? undefined : ELSEWHERE
  for (const each of commandsIn(pack, game, paths, HINT)) {
    yield
    if (namespaceOf(each.owner) === 'load') continue
    for (const { kind, id, role, pattern } of each.command.uses) {
      if (pattern !== undefined || role !== 'define') continue
      if (kind === 'objective' && id !== STATUS)
        found.set(`scoreboard objectives remove ${id}`, undefined)
      if (kind === 'team') found.set(`team remove ${id}`, undefined)
      if (kind === 'bossbar' || kind === 'stopwatch')
        found.set(`${kind} remove ${id}`, namespaceOf(id) === 'minecraft' ? undefined : doubtOf(id))
      if (kind === 'entity_tag' && /^[\w.+-]+$/.test(id)) {
        const isOwn = [...own].some(
          (name) => id.startsWith(name) && /^([._-]|$)/.test(id.slice(name.length)),
        )
        found.set(
          `tag @e remove ${id}`,
          isOwn ? undefined : 'Its name does not start with the namespace.',
        )
      }
    }
    const [first, verb, name] = each.last
    const target = textAt(each.line, name)
    if (first?.name === 'schedule' && verb?.name === 'function' && name && !target.includes('$(')) {
      const id = toResourceId(target.replace(/^#/, ''))
      const isOwn = pack.view(Resources).of('function').has(id)
      found.set(
        `schedule clear ${target.startsWith('#') ? '#' : ''}${id}`,
        isOwn ? undefined : doubtOf(id),
      )
    }
    for (const [id, key] of storageWrites(each))
      found.set(`data remove storage ${id} ${key}`, doubtOf(id))
  }
  for (const { holder } of readStatus(pack, game, paths).versions) {
    found.set(`scoreboard players reset ${holder} ${STATUS}`, undefined)
  }
  const rank = (command: string): number => ORDER.findIndex((start) => command.startsWith(start))
  return Array.from(found, ([command, doubt]) => ({ command, doubt })).sort(
    (a, b) => rank(a.command) - rank(b.command) || ALPHABET.compare(a.command, b.command),
  )
}

/** The game cannot remove a storage whole, only each key at its top. */
function* storageWrites({
  command: { steps, uses },
  line,
}: FoundCommand): Generator<[string, string]> {
  for (const { kind, id, role, pattern, start } of uses) {
    if (kind !== 'storage' || role !== 'write' || pattern !== undefined) continue
    const at = steps.findIndex((step) => step.start <= start && start < step.end)
    if (steps[at - 2]?.name === 'remove') continue
    const next = steps[at + 1]
    const path =
      typeof next?.value === 'object' && next.value.kind === 'path' ? next.value.steps : []
    const top = path.find((step) => step.type === 'key')
    const keys = top ? [top.key] : keysOf(path.length > 0 ? steps.at(-1) : next)
    for (const key of keys) {
      // In a macro line the parser reads a stand-in, so a key counts only where it is spelt out.
      const isBuilt =
        line.kind === 'macro' &&
        (top ? textAt(line, top).split('{')[0]?.includes('$(') : !line.text.includes(key))
      if (!isBuilt && !key.includes('$('))
        yield [id, /^[\w+-]+$/.test(key) ? key : JSON.stringify(key)]
    }
  }
}

function keysOf(step: Step | undefined): string[] {
  const root = typeof step?.value === 'object' && step.value.kind === 'data' && step.value.root
  return root && root.type === 'object' ? root.entries.map(({ key }) => key.value) : []
}

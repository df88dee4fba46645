// Meeting a criterion, and all that follows when that finishes an advancement.
import { announcementOf } from '../../advancement/announcement'
import { displayOf } from '../../advancement/summary'
import { toResourceId, type ResourceId } from '../../game/resourceId'
import { childOf, isJsonObject, stringAt, toJsonValue, type ValueNode } from '../../syntax/value'
import { handOver } from '../items/drop'
import { booleanAt, listOf, numberAt } from '../loot/reading'
import { rollLootTable } from '../loot/table'
import { asFarAsKnown } from '../world/asFarAsKnown'
import type { Player } from '../world/entity'
import { addPoints } from '../world/experience'
import { gameRule } from '../world/gameRules'
import { sourceAt } from '../world/source'
import type { World } from '../world/world'
import { contextAt } from './conditions'
import type { Advancement, Criterion } from './definitions'
import { Progress } from './progress'

/** Says whether the criterion was not met before. */
export function award(
  world: World,
  player: Player,
  criterion: Criterion,
  showsToast = true,
): boolean {
  const progress = world.part(Progress)
  const { advancement } = criterion
  const wasDone = progress.isSurelyDone(player, advancement.id)
  if (!progress.set(player, criterion, true)) return false
  if (!wasDone && progress.isSurelyDone(player, advancement.id))
    reward(world, player, advancement, showsToast)
  return true
}

export function grantWhole(
  world: World,
  player: Player,
  advancement: Advancement,
  showsToast: boolean,
): boolean {
  if (world.part(Progress).isSurelyDone(player, advancement.id)) return false
  for (const criterion of advancement.criteria.values()) award(world, player, criterion, showsToast)
  return true
}

export function revokeWhole(world: World, player: Player, { criteria }: Advancement): boolean {
  const progress = world.part(Progress)
  return [...criteria.values()].filter((each) => progress.set(player, each, false)).length > 0
}

export function unlockRecipe(world: World, player: Player, id: ResourceId): void {
  if (player.recipes.has(id)) return
  player.recipes.add(id)
  world.emit('recipeUnlocked', player, id)
}

function reward(
  world: World,
  player: Player,
  { id, root }: Advancement,
  showsToast: boolean,
): void {
  const rewards = childOf(root, 'rewards')
  const display = childOf(root, 'display')
  addPoints(player, Math.trunc(numberAt(rewards, 'experience') ?? 0))
  for (const table of listOf(childOf(rewards, 'loot'))) {
    asFarAsKnown(world, () => {
      for (const stack of rollLootTable(world, table, contextAt(player)))
        handOver(world, player, stack)
    })
  }
  for (const node of listOf(childOf(rewards, 'recipes'))) {
    const recipe = toResourceId(stringAt(node) ?? '')
    if (world.game.registry('recipe')?.ids.has(recipe) || world.data.resource('recipe', recipe))
      unlockRecipe(world, player, recipe)
  }
  // A command queues the function, so the game reaches the chat line before it has run.
  const isInCommand = world.isTyped || world.location !== undefined
  if (isInCommand) announce(world, player, display)
  const after = (): void => {
    if (!isInCommand) announce(world, player, display)
    // The player is sent only how things stand afterwards, so one that revokes itself has no toast.
    const isShown =
      showsToast && display?.type === 'object' && booleanAt(display, 'show_toast') !== false
    if (isShown && world.part(Progress).isSurelyDone(player, id))
      world.say({ kind: 'toast', to: [player.name], advancement: id })
  }
  const named = stringAt(rewards, 'function')
  if (named === undefined) after()
  else world.queued.push({ id: toResourceId(named), source: sourceAt(player), after })
}

function announce(world: World, player: Player, node: ValueNode | undefined): void {
  const display = node && toJsonValue(node)
  if (!isJsonObject(display) || booleanAt(node, 'announce_to_chat') === false) return
  if (!gameRule(world, 'show_advancement_messages')) return
  const to = world.players.map(({ name }) => name)
  world.say({ kind: 'chat', to, text: announcementOf(displayOf(display), player.name) })
}

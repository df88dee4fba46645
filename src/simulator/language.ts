// Every command, clause and test that is simulated.
import { advancement } from './commands/advancement'
import { bossbar, bossbarStore } from './commands/bossbar'
import { me, msg, say, teammsg, tellraw, title } from './commands/chat'
import { data, dataCondition, dataStore, macroArguments } from './commands/data'
import { compute } from './commands/compute'
import { clear, enchant, give, recipe } from './commands/give'
import { ifItems, ifPredicate, ifSlots, item } from './commands/item'
import { loot } from './commands/loot'
import { random } from './commands/random'
import { scoreboard, scoreCondition, scoreStore, trigger } from './commands/scoreboard'
import { difficulty, gamerule, reload, seed } from './commands/settings'
import { particle, playsound, stopsound } from './commands/sounds'
import { stopwatch, stopwatchCondition } from './commands/stopwatch'
import { team } from './commands/team'
import { time } from './commands/time'
import { schedule } from './commands/schedule'
import { blockCondition, blocksCondition, clone, fill, setblock } from './commands/blocks'
import { kill, ride, summon, tag } from './commands/entities'
import { attribute, damage, effect } from './commands/living'
import { dimensionCondition, entityCondition, MODIFIERS } from './commands/modifiers'
import { experience, gamemode, setworldspawn, spawnpoint } from './commands/players'
import { rotate, teleport } from './commands/teleport'
import { biomeCondition, fillbiome, forceload, loadedCondition, weather } from './commands/terrain'
import { worldborder } from './commands/worldborder'
import type { Language } from './engine/program'

export const LANGUAGE: Language = {
  commands: {
    advancement,
    attribute,
    clone,
    damage,
    effect,
    experience,
    fill,
    fillbiome,
    forceload,
    gamemode,
    kill,
    ride,
    rotate,
    setblock,
    setworldspawn,
    spawnpoint,
    summon,
    tag,
    teleport,
    weather,
    clear,
    compute,
    enchant,
    give,
    item,
    loot,
    recipe,
    bossbar,
    data,
    difficulty,
    gamerule,
    me,
    msg,
    particle,
    playsound,
    random,
    reload,
    say,
    scoreboard,
    seed,
    worldborder,
    stopsound,
    stopwatch,
    team,
    teammsg,
    tellraw,
    time,
    title,
    trigger,
    schedule,
  },
  conditions: {
    biome: biomeCondition,
    block: blockCondition,
    blocks: blocksCondition,
    dimension: dimensionCondition,
    entity: entityCondition,
    loaded: loadedCondition,
    items: ifItems,
    predicate: ifPredicate,
    slots: ifSlots,
    data: dataCondition,
    score: scoreCondition,
    stopwatch: stopwatchCondition,
  },
  modifiers: MODIFIERS,
  stores: {
    block: dataStore,
    bossbar: bossbarStore,
    entity: dataStore,
    score: scoreStore,
    storage: dataStore,
  },
  macroArguments,
}

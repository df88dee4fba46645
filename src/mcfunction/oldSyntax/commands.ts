// Commands as tutorials from before 1.13 teach them. These are tried only on a command that has failed.
import type { GameData } from '../../game/gameData'
import { DIFFICULTIES } from '../../game/settings'
import { endOfArgument } from '../macroHoles'
import { ruleIn } from './gameRules'
import { gameModeOf } from './numericIds'

export interface OldCommand {
  readonly message: string
  /** Today's words, where the change is mechanical. An undefined one is left out. */
  readonly words?: readonly (string | undefined)[] | false
}

/** Given the words after the command's name. Undefined where they are not in the old form. */
type Rule = (words: readonly string[], game: GameData) => OldCommand | undefined

const MOST_WORDS = 16
const isNumber = (word = ''): boolean => /^-?\d+$/.test(word)
const isCoordinate = (word = ''): boolean => /^(?:~|~?-?[\d.]+)$/.test(word)
/** No data value, or one that chose nothing. */
const isPlain = (data = '0'): boolean => ['0', '-1', '*', 'default'].includes(data)

function gone(old: string, today: string, words?: OldCommand['words']): OldCommand {
  return { message: `${old} is from before 1.13. Today it is: ${today}.`, words }
}

function dataValue(example: string, words: OldCommand['words']): OldCommand {
  const message = `Data values are from before 1.13. Today each variant has an id of its own, as in: ${example}.`
  return { message, words }
}

function oldExecute(
  [target = '', ...words]: readonly string[],
  { commands }: GameData,
): OldCommand | undefined {
  if (Object.hasOwn(commands.children?.execute?.children ?? {}, target)) return undefined
  const position = words.slice(0, 3)
  if (position.length < 3 || !position.every(isCoordinate)) return undefined
  const moved = position.every((axis) => axis === '~') ? [] : ['positioned', ...position]
  const isDetect = words[3] === 'detect'
  const test = isDetect ? ['if block', ...words.slice(4, 8)] : []
  const command = words
    .slice(isDetect ? 9 : 3)
    .join(' ')
    .replace(/^\//, '')
  return gone(
    'This form of execute',
    `execute as <targets> at @s ${isDetect ? 'if block <pos> <block> ' : ''}run <command>`,
    (!isDetect || isPlain(words[8])) && [
      'execute as',
      target,
      'at @s',
      ...moved,
      ...test,
      'run',
      command,
    ],
  )
}

function oldEffect([target = '', effect, ...rest]: readonly string[]): OldCommand | undefined {
  if (
    !effect ||
    !(target.startsWith('@') || effect === 'clear' || isNumber(effect) || isNumber(rest[0]))
  )
    return undefined
  if (target === 'give' || target === 'clear') return undefined
  if (effect !== 'clear' && rest[0] !== '0')
    return gone('This form of effect', 'effect give <targets> <effect>', [
      'effect give',
      target,
      effect,
      ...rest,
    ])
  const cleared = effect === 'clear' ? undefined : effect
  return gone('This form of effect', 'effect clear <targets>', ['effect clear', target, cleared])
}

function oldReplaceItem([type, ...words]: readonly string[]): OldCommand {
  const count = type === 'block' ? 3 : 1
  const [slot, item, amount, data, nbt] = words.slice(count)
  const today = ['item replace', type, ...words.slice(0, count), slot?.replace(/^slot\./, '')]
  return {
    message:
      'replaceitem is from before 1.17. Today it is: item replace entity <targets> <slot> with <item>.',
    words: isPlain(data) && [...today, 'with', `${item ?? ''}${nbt ?? ''}`, amount],
  }
}

function oldScoreboard([group, verb, ...words]: readonly string[]): OldCommand | undefined {
  if (group === 'teams') {
    const today = verb === 'option' ? 'modify' : verb
    return gone('scoreboard teams', 'team', ['team', today, ...words])
  }
  if (group !== 'players') return undefined
  if (verb === 'tag')
    return gone('scoreboard players tag', 'tag <targets> add <name>', ['tag', ...words])
  if (verb !== 'test') return undefined
  const [holder, objective, min = '', max = ''] = words
  const range = `${min}..${max}`.replaceAll('*', '')
  const today = ['execute if score', holder, objective, 'matches', range]
  return gone(
    'scoreboard players test',
    'execute if score <target> <objective> matches <range>',
    today,
  )
}

/** `setblock` and `fill`, whose block comes after some coordinates. */
function oldPlacing(name: string, count: number): Rule {
  return (words) => {
    const [block, data, mode, extra, ...rest] = words.slice(count)
    if (!isNumber(data)) return undefined
    const nbt = extra?.startsWith('{') ? extra : ''
    const today = [name, ...words.slice(0, count), `${block}${nbt}`, mode, nbt ? undefined : extra]
    return dataValue(`${name} … red_wool`, isPlain(data) && isPlain(rest[0]) && today)
  }
}

function oldXp(name: string): Rule {
  return ([amount = '', target = '@s']) => {
    const [, number, isLevels] = /^(-?\d+)(l)?$/i.exec(amount) ?? []
    const today = [name, 'add', target, number, isLevels ? 'levels' : 'points']
    return number ? gone('This form of xp', 'xp add <targets> <amount> levels', today) : undefined
  }
}

const RULES = new Map(
  Object.entries<Rule>({
    testfor: ([target = '', nbt]) => {
      const filtered = target.endsWith(']')
        ? `${target.slice(0, -1)},nbt=${nbt}]`
        : `${target}[nbt=${nbt}]`
      return gone('testfor', 'execute if entity <targets>', [
        'execute if entity',
        nbt ? filtered : target,
      ])
    },
    testforblock: ([x, y, z, block = '', data, nbt = '']) =>
      gone(
        'testforblock',
        'execute if block <pos> <block>',
        isPlain(data) && ['execute if block', x, y, z, block + nbt],
      ),
    testforblocks: (words) =>
      gone('testforblocks', 'execute if blocks <start> <end> <destination> all', [
        'execute if blocks',
        ...words.slice(0, 9),
        words[9] ?? 'all',
      ]),
    entitydata: ([target = '', ...rest]) => {
      const head = /^@[ae]/.test(target)
        ? ['execute as', target, 'run data merge entity @s']
        : ['data merge entity', target]
      return gone('entitydata', 'data merge entity <target> <nbt>', [...head, ...rest])
    },
    blockdata: (words) =>
      gone('blockdata', 'data merge block <pos> <nbt>', ['data merge block', ...words]),
    replaceitem: oldReplaceItem,
    achievement: ([verb, which, target = '@s']) => ({
      message:
        'achievement is from before 1.12. Today it is: advancement grant <targets> only <advancement>.',
      words: which === '*' &&
        (verb === 'give' || verb === 'take') && [
          'advancement',
          verb === 'give' ? 'grant' : 'revoke',
          target,
          'everything',
        ],
    }),
    toggledownfall: () => gone('toggledownfall', 'weather clear, or weather rain'),
    stats: () => gone('stats', 'execute store result score <targets> <objective> run <command>'),
    execute: oldExecute,
    effect: oldEffect,
    gamemode: (words) => oldGameMode('gamemode', words),
    defaultgamemode: (words) => oldGameMode('defaultgamemode', words),
    difficulty: ([level = '']) => {
      const name = DIFFICULTIES.find((each, index) => level === String(index) || level === each[0])
      return name
        ? gone(`difficulty ${level}`, `difficulty ${name}`, ['difficulty', name])
        : undefined
    },
    xp: oldXp('xp'),
    experience: oldXp('experience'),
    scoreboard: oldScoreboard,
    give: ([target, item, count, data, nbt = '']) =>
      isNumber(count) && isNumber(data)
        ? dataValue('give @p red_wool 1', isPlain(data) && ['give', target, `${item}${nbt}`, count])
        : undefined,
    clear: ([target, item, data, count, nbt = '']) =>
      isNumber(data) && isNumber(count)
        ? dataValue(
            'clear @p red_wool 1',
            isPlain(data) && ['clear', target, `${item}${nbt}`, count === '-1' ? undefined : count],
          )
        : undefined,
    setblock: oldPlacing('setblock', 3),
    fill: oldPlacing('fill', 6),
    gamerule: ([written = '', value], game) => {
      const rule = ruleIn(game, written, value)
      const message = `Game rules were renamed in 1.21.11. In ${game.version} this one is ${rule?.name}.`
      return rule && { message, words: ['gamerule', rule.name, rule.value] }
    },
  }),
)

function oldGameMode(
  name: string,
  [written = '', ...rest]: readonly string[],
): OldCommand | undefined {
  const mode = gameModeOf(written)
  if (!mode || mode === written) return undefined
  return gone(`${name} ${written}`, `${name} ${mode}`, [name, mode, ...rest])
}

/** `text` starts at the command's name. */
export function oldCommand(text: string, game: GameData): OldCommand | undefined {
  const nameEnd = endOfArgument(text, 0)
  const rule = RULES.get(text.slice(0, nameEnd))
  if (!rule) return undefined
  const words: string[] = []
  for (let at = nameEnd + 1; at < text.length;) {
    const end = words.length < MOST_WORDS ? endOfArgument(text, at) : text.length
    words.push(text.slice(at, end))
    at = end + 1
  }
  return rule(words, game)
}

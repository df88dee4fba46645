// Fills in the scores, selectors and NBT of a text component, as the server does before it sends one.
import { atLeast } from '../../game/versions'
import { parseCommand } from '../../mcfunction/parseCommand'
import { isJsonArray, isJsonObject, toJsonValue } from '../../syntax/value'
import type { JsonObject, JsonValue } from '../../syntax/value'
import { Args } from '../engine/args'
import { formatTag, spacedTag } from '../nbt/format'
import { rootsOf } from '../nbt/holders'
import { partialIn, wholeOf } from '../nbt/partial'
import { getPath } from '../nbt/path'
import type { Tag } from '../nbt/tag'
import { fail, notSimulated } from '../outcome'
import { compileSelector } from '../selectors'
import type { Entity } from '../world/entity'
import type { Source } from '../world/source'
import type { World } from '../world/world'
import { displayNameOf, scoreInText, textInTag } from './names'

/** The game leaves whatever lies deeper as it is, which ends NBT that interprets itself. */
const DEEPEST = 100
/** NBT that interprets itself twice doubles at each level, and one command cannot be stopped halfway. */
const MOST_PARTS = 50_000
const CONTENTS = ['text', 'translate', 'keybind', 'score', 'selector', 'nbt']
const FILLED = new Set(
  'type score selector separator nbt interpret plain source block entity storage'.split(' '),
)
const GRAY_COMMA = { text: ', ', color: 'gray' }

/** A score's name `*` stands for the `reader`. */
export function resolveText(
  world: World,
  component: JsonValue,
  source: Source,
  reader = source.entity,
): JsonValue {
  return new Resolver(world, source, reader).resolve(component, 0)
}

/** The text argument of a command. */
export function textOf(
  args: Args,
  key: string | number,
): (source: Source, reader?: Entity) => JsonValue {
  const component = toJsonValue(args.of('data', key).root)
  return (source, reader) => resolveText(args.world, component, source, reader)
}

/** The text argument of `scoreboard` or `team`, which is kept as it is written until 1.21.5. */
export function labelOf(args: Args, key: string | number): (source: Source) => JsonValue {
  if (atLeast(args.world.game.version, '1.21.5')) return textOf(args, key)
  const component = toJsonValue(args.of('data', key).root)
  return () => component
}

export function joined(parts: readonly JsonValue[], separator: JsonValue = GRAY_COMMA): JsonValue {
  if (parts.length <= 1) return parts[0] ?? ''
  return { text: '', extra: parts.flatMap((part, index) => (index ? [separator, part] : [part])) }
}

class Resolver {
  #parts = 0

  constructor(
    private readonly world: World,
    private readonly source: Source,
    private readonly reader: Entity | undefined,
  ) {}

  resolve(value: JsonValue, depth: number): JsonValue {
    if (depth > DEEPEST) return value
    if (++this.#parts > MOST_PARTS) notSimulated(`a text of more than ${MOST_PARTS} parts`)
    const inner = (part: JsonValue): JsonValue => this.resolve(part, depth + 1)
    if (isJsonArray(value)) return value.map(inner)
    if (!isJsonObject(value)) return value
    const result = { ...value }
    for (const key of ['with', 'extra', 'separator']) {
      const parts = value[key]
      if (parts !== undefined) result[key] = inner(parts)
    }
    for (const key of ['hoverEvent', 'hover_event']) {
      const event = value[key]
      if (!isJsonObject(event) || event.action !== 'show_text') continue
      const field = event.contents === undefined ? 'value' : 'contents'
      result[key] = { ...event, [field]: inner(event[field] ?? '') }
    }
    const content = this.#contentOf(result, inner)
    if (content === undefined) return result
    const style = Object.fromEntries(Object.entries(result).filter(([key]) => !FILLED.has(key)))
    if (typeof content === 'string') return { ...style, text: content }
    const extra = isJsonArray(style.extra) ? style.extra : []
    if (isJsonObject(content) && content.insertion && extra.length === 0)
      return { ...content, ...style }
    return { ...style, text: '', extra: [content, ...extra] }
  }

  /** Undefined where there is nothing to fill in. */
  #contentOf(component: JsonObject, inner: (part: JsonValue) => JsonValue): JsonValue | undefined {
    const { world } = this
    const { type, score, selector, nbt, separator } = component
    const kind = type ?? CONTENTS.find((key) => component[key] !== undefined)
    if (kind === 'score' && isJsonObject(score))
      return scoreInText(world, this.#holder(textIn(score.name)), textIn(score.objective))
    if (kind === 'selector') {
      // Packs read `insertion` to get a UUID or a player's name as a string.
      const names = this.#select(textIn(selector)).map((entity) => {
        const name = displayNameOf(world, entity)
        const body = typeof name === 'string' ? { text: name } : { text: '', extra: [name] }
        return { ...body, insertion: entity.holder }
      })
      return joined(names, separator)
    }
    if (kind !== 'nbt') return undefined
    const parts = this.#tagsOf(component, textIn(nbt)).flatMap((tag) => {
      if (!component.interpret) return [this.#printed(tag)]
      const text = textInTag(world, tag)
      return isComponent(text) ? [inner(text)] : []
    })
    return joined(parts, separator ?? ', ')
  }

  /** From 26.1 it looks as `data get` prints it, so a string keeps its quotes. */
  #printed(tag: Tag): string {
    const { version } = this.world.game
    const partial = partialIn(tag)
    // The keys that we have are still worth showing.
    if (partial) this.world.say({ kind: 'notSimulated', message: wholeOf(partial) })
    if (atLeast(version, '26.1')) return spacedTag(tag, version)
    return typeof tag === 'string' ? tag : formatTag(tag, version)
  }

  #holder(name: string): string {
    if (name === '*') return this.reader?.holder ?? name
    const [entity, another] = name.startsWith('@') ? this.#select(name) : []
    if (another) fail('A score in text must name one entity, and this selector finds more')
    return entity?.holder ?? name
  }

  #select(selector: string): readonly Entity[] {
    const args = this.#parse(`kill ${selector}`, 2)
    return args ? compileSelector(args.of('selector', 1), this.world)(this.source) : []
  }

  #tagsOf(component: JsonObject, path: string): Tag[] {
    const kind = textIn(
      component.source ?? ['entity', 'block', 'storage'].find((key) => key in component),
    )
    const command = kind === 'entity' ? 'kill' : `data get ${kind}`
    const at = kind === 'entity' ? 1 : 3
    const target = this.#parse(`${command} ${textIn(component[kind])}`, at + 1)
    const steps = this.#parse(`data get storage a ${path}`, 5)?.of('path', 4)
    if (!target || !steps) return []
    return rootsOf(target, kind, at, this.source).flatMap((root) =>
      getPath(this.world, steps, root),
    )
  }

  /** Reads an argument by way of a command that takes it last. One that does not parse shows nothing. */
  #parse(command: string, length: number): Args | undefined {
    const { steps } = parseCommand(command, this.world.game)
    return steps[length - 1]?.value === undefined ? undefined : new Args(steps, this.world)
  }
}

function textIn(value: JsonValue | undefined): string {
  return typeof value === 'string' ? value : ''
}

function isComponent(value: JsonValue | undefined): value is JsonValue {
  if (isJsonArray(value)) return value.length > 0 && value.every(isComponent)
  if (!isJsonObject(value)) return typeof value === 'string'
  return [...CONTENTS, 'sprite', 'player'].some((key) => key in value)
}

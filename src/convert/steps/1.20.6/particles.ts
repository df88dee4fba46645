// A particle's options: words after its id in 1.20.4, and a compound from 1.20.5.
import { shortId } from '../../../game/resourceId'
import type { ParticleValue, Step } from '../../../mcfunction/command'
import type { CommandSite } from '../../rules'
import { getAt } from '../../value/paths'
import {
  itemsOf,
  Scalar,
  stringOf,
  Struct,
  structOf,
  type Input,
  type Value,
} from '../../value/tree'
import { componentsOf, dataDown } from './components'
import { snbtOf } from './nbt'

/** Each option in the order of its old words, with how many it took. */
const NUMBERS: Readonly<Record<string, readonly (readonly [path: string, words: number])[]>> = {
  dust: [
    ['color', 3],
    ['scale', 1],
  ],
  dust_color_transition: [
    ['from_color', 3],
    ['scale', 1],
    ['to_color', 3],
  ],
  sculk_charge: [['roll', 1]],
  shriek: [['delay', 1]],
  vibration: [
    ['destination.pos', 3],
    ['arrival_in_ticks', 1],
  ],
}

function particleOf({ value }: Step): ParticleValue | undefined {
  return typeof value === 'object' && value.kind === 'particle' ? value : undefined
}

export function particleUp(site: CommandSite, step: Step): void {
  const value = particleOf(step)
  if (!value) return
  if (shortId(value.particle.id) === 'entity_effect')
    return site.note(
      'This particle took its colour from its offsets. Give it as entity_effect{color:[red,green,blue,1.0]}.',
    )
  const rest = { start: value.particle.end, end: step.end }
  const options = optionsOf(site, value, site.textOf(rest).trim().split(' '))
  if (options) site.replace(rest, snbtOf(options))
}

function optionsOf(
  site: CommandSite,
  { particle, words }: ParticleValue,
  texts: readonly string[],
): Input | undefined {
  const [first] = words
  if (typeof first === 'object') {
    const id = first.kind === 'block' ? first.block : first.item
    const name = new Scalar(undefined, `"${site.textOf(id)}"`)
    if (first.kind === 'block')
      return {
        block_state:
          first.states.length > 0
            ? { Name: name, Properties: Object.fromEntries(first.states) }
            : name,
      }
    const tag = first.nbt && structOf(site.valueOf(first.nbt))
    const components = tag && componentsOf(tag, id.id, site)
    return tag ? components && { item: { id: name, components } } : { item: name }
  }
  const layout = words.length > 0 ? NUMBERS[shortId(particle.id)] : undefined
  if (!layout) return undefined
  let at = 0
  const next = (path: string): Scalar => {
    const [number, text] = [Number(words[at]), texts[at++]]
    const isWhole = /pos|delay|ticks/.test(path)
    if (Number.isNaN(number)) return new Scalar(undefined, isWhole ? text : `${text}f`)
    if (isWhole) return new Scalar(Math.floor(number))
    // The game held a size to this range, and now refuses one outside it. A list takes one type of number.
    const held = path === 'scale' ? Math.min(4, Math.max(0.01, number)) : number
    return new Scalar(held, Number.isInteger(held) ? held.toFixed(1) : undefined)
  }
  return Object.fromEntries(
    layout.map(([path, count]): [string, Input] => {
      const option = count === 1 ? next(path) : Array.from({ length: count }, () => next(path))
      return path === 'destination.pos'
        ? ['destination', { type: 'block', pos: option }]
        : [path, option]
    }),
  )
}

export function particleDown(site: CommandSite, step: Step): void {
  const value = particleOf(step)
  const options = value?.options && structOf(site.valueOf(value.options))
  if (!value?.options || !options) return
  const words =
    options.members.length === 0 ? [] : wordsOf(site, shortId(value.particle.id), options)
  if (words?.every((word) => word !== undefined))
    site.replace(value.options, words.map((word) => ` ${word}`).join(''))
  else
    site.note(
      'This particle’s options have no sure form in 1.20.4. Rewrite them as words after its id.',
    )
}

function wordOf(value: Value | undefined): string | undefined {
  if (!(value instanceof Scalar)) return undefined
  if (value.value !== undefined) return String(value.value)
  return value.raw?.replace(/^(["'])(.*)\1$/, '$2').replace(/(?<=\))[fd]$/, '')
}

function wordsOf(
  site: CommandSite,
  name: string,
  options: Struct,
): (string | undefined)[] | undefined {
  const [block, item] = [options.get('block_state'), options.get('item')]
  if (block instanceof Struct) {
    const states = structOf(block.get('Properties'))?.members.map(
      ({ key, value }) => `${wordOf(key)}=${wordOf(value)}`,
    )
    const id = wordOf(block.get('Name'))
    return [id && id + (states?.length ? `[${states.join(',')}]` : '')]
  }
  if (item instanceof Struct) {
    const tag = item.has('components') ? dataDown(item, 'snbt', site) : item.get('tag')
    const id = stringOf(item.get('id'))
    return item.has('components') && !tag ? undefined : [id && id + (tag ? snbtOf(tag) : '')]
  }
  if (block ?? item) return [wordOf(block ?? item)]
  return NUMBERS[name]?.flatMap(([path, count]) => {
    const parts = itemsOf(getAt(options, path.split('.')))
    return parts.length === count ? parts.map(wordOf) : [undefined]
  })
}

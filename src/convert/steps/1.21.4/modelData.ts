// Custom model data was one whole number, and is four lists from 1.21.4.
import { itemsOf, numberOf, Scalar, Struct, structOf, type Value } from '../../value/tree'
import type { ComponentsSite } from '../shared/componentRules'
import { isId, onStruct } from '../shared/edits'

const LISTS = ['floats', 'flags', 'strings', 'colors']
const ONE_NUMBER = 'Before 1.21.4 custom model data is one whole number. Choose one for this model.'

export function modelDataUp(components: Struct, site: ComponentsSite): void {
  const value = components.get('custom_model_data')
  if (!(value instanceof Scalar)) return
  const number = numberOf(value)
  if (number === undefined)
    return site.note('From 1.21.4 custom model data is written {floats:[…]}. Put the number there.')
  const whole = Math.trunc(number)
  // An NBT match compares types too.
  components.set('custom_model_data', { floats: [new Scalar(whole, undefined, 'float')] })
  if (Math.fround(whole) !== whole)
    site.note(
      `From 1.21.4 the game rounds ${whole} to ${Math.fround(whole)}. Use a smaller number.`,
    )
}

export function modelDataDown(components: Struct, site: ComponentsSite): void {
  const value = components.get('custom_model_data')
  if (!value) return
  const lists = structOf(value)
  const [only, ...others] = LISTS.flatMap((key) => itemsOf(lists?.get(key)))
  const number = only === itemsOf(lists?.get('floats'))[0] ? numberOf(only) : undefined
  if (others.length === 0 && Number.isInteger(number)) components.set('custom_model_data', number)
  else site.note(ONE_NUMBER)
}

/** Whether a provider gives the same, asked for a whole number or for a float. */
function isWhole(provider: Value | undefined): boolean {
  if (!(provider instanceof Struct)) return Number.isInteger(numberOf(provider))
  const type = provider.get('type')
  if (isId(type, 'constant')) return isWhole(provider.get('value'))
  if (isId(type, 'score')) return !provider.has('scale') || isWhole(provider.get('scale'))
  return isId(type, 'binomial')
}

export const setModelDataUp = onStruct((setter, site) => {
  if (setter.has('value') && !isWhole(setter.get('value')))
    site.note('From 1.21.4 this number is no longer rounded. Check that it is always a whole one.')
  setter.rename('value', 'floats', (value) => ({ values: [value], mode: 'replace_all' }))
})

export const setModelDataDown = onStruct((setter, site) => {
  const floats = structOf(setter.get('floats'))
  const [only, ...others] = itemsOf(floats?.get('values'))
  const isAlone = LISTS.filter((key) => setter.has(key)).length === 1 && others.length === 0
  if (!only || !isAlone || !isId(floats?.get('mode'), 'replace_all')) return site.note(ONE_NUMBER)
  if (!isWhole(only)) site.note('Before 1.21.4 this number is rounded to a whole one.')
  setter.rename('floats', 'value', () => only)
})

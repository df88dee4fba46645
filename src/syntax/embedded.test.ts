import { expect, test } from 'vitest'
import { offsetsInto } from './embedded'
import { parseSnbt } from './snbt'

test.each([
  String.raw`"a end"`,
  String.raw`"\"a\\ end"`,
  String.raw`"\u00E9\xe9 end"`,
  String.raw`"\N{Snowman} end"`,
  String.raw`"\U0001F600 end"`,
  String.raw`"\n{a} end"`,
])('a word inside %s is traced to where it is written', (text) => {
  const { root } = parseSnbt(text, '26.3')
  if (root.type !== 'string') throw new Error('Expected a string')
  expect(offsetsInto(text, root)(root.value.indexOf('end'))).toBe(text.indexOf('end'))
})

import { expect, test } from 'vitest'
import type { GameVersion } from '../game/versions'
import { parseSnbt } from './snbt'
import { toJsonValue } from './value'

function read(text: string, version: GameVersion) {
  const { root, broken, refused } = parseSnbt(text, version)
  if (broken || refused.length > 0 || root.end < text.length) return 'refused'
  return root.type === 'number'
    ? `${root.tag} ${root.long ?? root.value}`
    : JSON.stringify(toJsonValue(root))
}

test.each([
  ['1b', 'byte 1', 'byte 1'],
  ['-.5', 'double -0.5', 'double -0.5'],
  ['2F', 'float 2', 'float 2'],
  ['9223372036854775807L', 'long 9223372036854775807', 'long 9223372036854775807'],
  ['0x40', '"0x40"', 'int 64'],
  ['0b11', '"0b11"', 'int 3'],
  ['0b', 'byte 0', 'byte 0'],
  ['1_000', '"1_000"', 'int 1000'],
  ['2e3', '"2e3"', 'double 2000'],
  ['200ub', '"200ub"', 'byte -56'],
  ['200b', '"200b"', 'refused'],
  ['2147483648', '"2147483648"', 'refused'],
  ['007', '"007"', 'refused'],
  ['1a', '"1a"', 'refused'],
  ['TRUE', 'true', 'true'],
  ['a:b', 'refused', 'refused'],
  [String.raw`"a\n\x41\u0042"`, 'refused', String.raw`"a\nAB"`],
  [String.raw`'a\'\\'`, String.raw`"a'\\"`, String.raw`"a'\\"`],
  [String.raw`"\q"`, 'refused', 'refused'],
  ['[1,"a"]', 'refused', '[1,"a"]'],
  ['[I;1b,2]', 'refused', '[1,2]'],
  ['[B;1,2]', 'refused', '[1,2]'],
  ['[B;300]', 'refused', 'refused'],
  ['{ a : 1 , "b c" : [ ] , }', '{"a":1,"b c":[]}', '{"a":1,"b c":[]}'],
  ['{a:1,,}', 'refused', 'refused'],
  ['{"":1}', 'refused', 'refused'],
  ['bool(2)', 'refused', 'true'],
  ['uuid("0-0-1-0-2")', 'refused', '[0,1,0,2]'],
])('%s is %s, and from 1.21.5 %s', (text, before, after) => {
  expect([read(text, '1.21.4'), read(text, '1.21.5')]).toEqual([before, after])
})

import { expect, test } from 'vitest'
import { PackFile } from './packFile'

const TEXT = 'say é€\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8-bom', Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', utf16(`\uFEFF${TEXT}`)],
  ['utf-16le', utf16(TEXT)],
  ['utf-16be', utf16(`\uFEFF${TEXT}`).swap16()],
  ['utf-16be', utf16(TEXT).swap16()],
  ['windows-1252', Buffer.from('say \xe9\x80\r\n', 'latin1')],
])('case 8: %s reads as text, keeps its bytes, and is UTF-8 once edited', (encoding, bytes) => {
  const file = PackFile.fromBytes(bytes)
  expect([file.encoding, file.text]).toEqual([encoding, TEXT])
  expect(file.withText(TEXT).bytes).toBe(bytes)
  const mark = encoding === 'utf-8-bom' ? '\uFEFF' : ''
  expect(Buffer.from(file.withText(`${TEXT}x`).bytes)).toEqual(Buffer.from(`${mark}${TEXT}x`))
})

test.each([
  ['a PNG', '89504e470d0a1a0a0000000d'],
  ['a structure', '1f8b0800000000000000'],
  ['bare NBT', '0a00000300044461'],
])('%s is binary', (_, hex) => {
  const file = PackFile.fromBytes(Buffer.from(hex, 'hex'))
  expect([file.encoding, file.text]).toEqual(['binary', ''])
})

test('files are equal by their bytes', () => {
  const file = PackFile.fromText('a')
  const others = ['a', '\uFEFFa', 'b'].map((text) => PackFile.fromBytes(Buffer.from(text)))
  expect(others.map((other) => file.equals(other))).toEqual([true, false, false])
})

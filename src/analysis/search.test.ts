import { expect, test } from 'vitest'
import { packOf } from '../testing/packs'
import { compileQuery, findMatches, pathFilter, replaceMatches } from './search'

function replaced(content, text, replacement, options = {}) {
  const query = { text, matchesCase: false, isWholeWord: false, isRegExp: false, ...options }
  const pack = packOf('26.3', { 'a.txt': content })
  const file = pack.files.get('a.txt')
  const found = [{ path: 'a.txt', file, matches: findMatches(file.text, compileQuery(query)) }]
  const replace = () => replaceMatches(pack, found, { text: replacement, isRegExp: query.isRegExp })
  pack.apply(replace().changes)
  expect(replace).toThrow('has changed since')
  return pack.files.get('a.txt')
}

test.each([
  ['Pig pig pigs', 'pig', 'x', {}, 'x x xs'],
  ['Pig pig pigs', 'pig', 'x', { matchesCase: true }, 'Pig x xs'],
  ['pig pigs épig a:pig', 'pig', 'x', { isWholeWord: true }, 'x pigs épig a:x'],
  ['$(a) a.b axb', 'a.b', '$&\\n', {}, '$(a) $&\\n axb'],
  [
    'a=1 b=',
    '(?<key>\\w)=(\\d)?',
    '$2$<key>$$$&$(x)$7',
    { isRegExp: true },
    '1a$a=1$(x)$7 b$b=$(x)$7',
  ],
  ['a  \r\nb \r\n\r\nc', ' +$', '', { isRegExp: true }, 'a\r\nb\r\n\r\nc'],
  ['a\r\nb\r\nc\r\n', '(b\\n)c', 'x\\n$1', { isRegExp: true }, 'a\r\nx\r\nb\r\n\r\n'],
  ['a\r\nb', '\\s', ';', { isRegExp: true }, 'a;b'],
  ['baab', 'a*', 'x', { isRegExp: true }, 'bxb'],
])('in %j, %s becomes %s with %j', (content, text, replacement, options, expected) => {
  expect(replaced(content, text, replacement, options).text).toBe(expected)
})

test.each([
  ['a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['unmarked UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(`${text}\x80`, 'latin1')],
])('a replacement keeps %s', (_, save) => {
  expect([...replaced(save('say café\r\n'), 'say', 'tell').bytes]).toEqual([
    ...save('tell café\r\n'),
  ])
})

test('text that Windows-1252 cannot hold is saved as UTF-8', () => {
  expect(replaced(Buffer.from('a café', 'latin1'), 'a ', '★').text).toBe('★café')
})

test('paths are picked by parts, stars and exclusions', () => {
  const paths = ['data/a/x.json', 'data/a/Test/y.json', 'data/b/z.mcfunction']
  expect(paths.filter(pathFilter(' '))).toEqual(paths)
  expect(paths.filter(pathFilter('a/*.json, !test'))).toEqual([paths[0]])
  expect(paths.filter(pathFilter('x.j,/b/'))).toEqual([paths[0], paths[2]])
})

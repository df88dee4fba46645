import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

const inFolder = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`)
const PAGES = inFolder('docs').filter((path) => path.endsWith('.md'))

function linksOf(page) {
  return [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
    posix.join(posix.dirname(page), target),
  )
}

test('every link and picture in the docs leads to a file', () => {
  expect(['README.md', ...PAGES].flatMap(linksOf).filter((path) => !existsSync(path))).toEqual([])
})

test('the README lists every page, and a page shows every picture', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(PAGES))
  expect(PAGES.flatMap(linksOf)).toEqual(expect.arrayContaining(inFolder('docs/images')))
})

test('the architecture page names the folders that there are', () => {
  const named = readFileSync('docs/architecture.md', 'utf8')
    .split('\n')
    .filter((line) => /^\| `\w+\/`/.test(line) && !line.startsWith('| `src/`'))
    .flatMap((row) => row.split('|')[1].match(/\w+/g))
  expect(new Set([...named, 'testing'])).toEqual(new Set(readdirSync('src')))
})

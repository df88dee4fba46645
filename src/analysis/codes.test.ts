import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const ROOT = new URL('../../', import.meta.url)
const read = (path: string) => readFileSync(new URL(path, ROOT), 'utf8')

/** A code stands after `code:`, beside a severity, or first or second in a call that reports it. */
const PLACES =
  /\bcode: [^\n]*|'(?:error|warning|info)',\s*'[^']*'|\b(?:onFile|error|report|fail)\(\s*(?:\w+,\s*)?'[^']*-[^']*'/g

function codesInSource(): Set<string> {
  const texts = ['src/analysis/', 'src/schema/', 'src/mcfunction/'].flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
      .map((name) => read(folder + name)),
  )
  const places = texts.flatMap((text) => text.match(PLACES) ?? [])
  return new Set(places.flatMap((place) => place.match(/(?<=')[a-z]+(-[a-z0-9]+)+(?=')/g) ?? []))
}

test('docs/problems.md lists every code once, and no other', () => {
  const listed = read('docs/problems.md').match(/(?<=^\| `)[a-z0-9-]+(?=` )/gm) ?? []
  expect(listed.length).toBeGreaterThan(40)
  expect(listed.toSorted()).toEqual([...codesInSource()].toSorted())
})

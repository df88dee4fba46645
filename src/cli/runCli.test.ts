import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest'
import { unzip, zipOf } from '../testing/zips'
import { runCli } from './runCli'
import { serveSite } from './siteServer'

const PATHS = ['data/demo/function/a.mcfunction', 'pack.mcmeta']
let scratch = ''
const at = (path: string) => join(scratch, path)
const pathsIn = async (zip: string) => [...(await unzip(readFileSync(at(zip)))).keys()]

async function call(...args: string[]) {
  const lines: string[] = []
  const add = (line: string) => void lines.push(line)
  return { status: await runCli(args, { out: add, err: add }), text: lines.join('\n') }
}

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'packwright-'))
  mkdirSync(at('pack/data/demo/function'), { recursive: true })
  for (const path of PATHS) writeFileSync(at(`pack/${path}`), path)
  writeFileSync(at('private.txt'), 'private')
})
afterEach(() => rmSync(scratch, { recursive: true }))

it('leaves comments and tests out of a release', async () => {
  const files = {
    'pack.mcmeta': '{"pack":{"pack_format":48,"description":""}}',
    'data/a/function/f.mcfunction': '# note\nsay a',
    'data/a/test/t.mcfunction': 'succeed',
  }
  writeFileSync(at('dev.zip'), await zipOf(files))
  await call('export', at('dev.zip'), '-o', at('release.zip'), '--release')
  const release = await unzip(readFileSync(at('release.zip')))
  expect([...release.keys()]).toEqual(['data/a/function/f.mcfunction', 'pack.mcmeta'])
  expect(Buffer.from(release.get('data/a/function/f.mcfunction')!).toString()).toBe('say a')
})

it('exports a folder and its zip to the same bytes, never including its own output', async () => {
  await call('export', at('pack'), '-o', at('pack/out.zip'))
  await call('export', at('pack'), '-o', at('pack/out.zip'))
  expect(await pathsIn('pack/out.zip')).toEqual(PATHS)
  expect((await call('export', at('pack/out.zip'), '-o', at('new/b.zip'))).status).toBe(0)
  expect(readFileSync(at('new/b.zip'))).toEqual(readFileSync(at('pack/out.zip')))
})

it('keeps the control characters in a pack’s names from the terminal', async () => {
  symlinkSync(at('gone'), at('pack/\u001B[2J'))
  writeFileSync(
    at('two.zip'),
    await zipOf({
      '\u001B[2J/pack.mcmeta': '{}',
      '\u001B[2J/data/a/b': '',
      'b/pack.mcmeta': '{}',
      'b/data/a/b': '',
    }),
  )
  for (const args of [
    ['export', at('pack'), '-o', at('out.zip')],
    ['check', at('pack')],
    ['check', at('two.zip')],
  ]) {
    const { text } = await call(...args)
    expect(text).toContain('\\u001b[2J')
    expect(text).not.toContain('\u001B')
  }
})

it('follows links within the folder, and names the others', async () => {
  symlinkSync(at('pack/pack.mcmeta'), at('pack/same'))
  symlinkSync(at('pack'), at('pack/data/loop'))
  symlinkSync(at('private.txt'), at('pack/outside'))
  symlinkSync(at('gone'), at('pack/broken'))
  const { text } = await call('export', at('pack'), '-o', at('out.zip'))
  expect(await pathsIn('out.zip')).toEqual([...PATHS, 'same'])
  expect(text.match(/Left out/g)).toHaveLength(3)
})

it('exits with 2 and the cause on an unusable call or input', async () => {
  writeFileSync(at('two.zip'), await zipOf({ 'a/pack.mcmeta': '{}', 'b/pack.mcmeta': '{}' }))
  for (const [cause, ...args] of [
    ['no command "exprot"', 'exprot'],
    ['--prot', '--prot'],
    ['1 to 65535', '--port', 'x'],
    ['one output', 'export', at('pack')],
    ['end in .zip', 'export', at('pack'), '-o', at('pack/pack.mcmeta')],
    ['does not exist', 'export', at('gone'), '-o', at('o.zip')],
    ['not a zip', 'export', at('private.txt'), '-o', at('o.zip')],
    ['several packs (a, b)', 'export', at('two.zip'), '-o', at('o.zip')],
  ]) {
    expect(await call(...args)).toEqual({ status: 2, text: expect.stringContaining(cause!) })
  }
})

it('prints its help and version', async () => {
  expect(await call('--help')).toEqual({ status: 0, text: expect.stringContaining('export PACK') })
  expect(await call('--version')).toEqual({ status: 0, text: expect.stringMatching(/^\d+\.\d+/) })
})

it('serves only its own folder, on loopback, and explains a busy port', async () => {
  for (const name of ['index.html', 'a b.js']) writeFileSync(at(`pack/${name}`), name)
  const server = await serveSite(at('pack'), 0)
  onTestFinished(() => void server.close())
  const { address, port } = server.address() as AddressInfo
  const answer = (path: string) =>
    new Promise((resolve) =>
      get({ host: address, port, path, agent: false }, (response) =>
        resolve(`${response.resume().statusCode} ${response.headers['content-type']}`),
      ),
    )
  expect(address).toBe('127.0.0.1')
  expect(await answer('/?a=1')).toBe('200 text/html')
  expect(await answer('/a%20b.js')).toBe('200 text/javascript')
  for (const path of ['/../private.txt', '/%2e%2e%2fprivate.txt', '/%', '/%00', '/data']) {
    expect(await answer(path)).toBe('404 text/plain')
  }
  await expect(serveSite(at('pack'), port)).rejects.toThrow(`Port ${port} is in use`)
})

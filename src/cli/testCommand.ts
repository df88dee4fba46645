import { parseArgs } from 'node:util'
import { folderOf } from '../pack/resourcePath'
import type { TestResult } from '../simulator/tests/verdict'
import { CliError, located, printable, type Command } from './command'
import { loadGame } from './loadGame'
import { onePack, openPackAt, PACK_OPTIONS, PACK_USAGE, wholeNumber } from './packOptions'

/** Shells give the statuses above this meanings of their own. */
const MOST_FAILURES = 125

export const testCommand: Command = {
  usage: `test ${PACK_USAGE} [--filter GLOB] [--junit FILE] [--seed N] [--json]`,
  summary: 'Run the pack’s PackTest files in the simulator.',
  async run(args, { out, err }) {
    const text = { type: 'string' } as const
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        ...PACK_OPTIONS,
        filter: text,
        junit: text,
        seed: text,
        json: { type: 'boolean' },
      },
    })
    const { filter, junit, json } = values
    const seed = wholeNumber('--seed', values.seed)
    const pack = await openPackAt(onePack(positionals, testCommand), values, { err })
    const { runTests, testIds } = await import('../simulator/tests/runTests')
    // A run of no tests must not pass for a good one.
    if (testIds(pack).length === 0) {
      const folder = `data/NAMESPACE/${folderOf('test', pack.version)}/`
      throw new CliError(
        `The pack has no tests. For Minecraft ${pack.version} they go in ${folder}.`,
      )
    }
    if (testIds(pack, filter).length === 0)
      throw new CliError(`No test matches "${filter}". Ids look like ${testIds(pack)[0]}.`)
    const results: TestResult[] = []
    for (const result of runTests(pack, loadGame(pack.version), { filter, seed })) {
      if (result === 'busy') continue
      results.push(result)
      if (!json && result.status !== 'passed') out(readable(result))
    }
    if (junit !== undefined) await (await import('./junit')).writeReport(junit, results)
    out(json ? asJson(results) : summary(results, pack.version))
    const failures = results.filter(({ status, isOptional }) => status === 'failed' && !isOptional)
    return Math.min(failures.length, MOST_FAILURES)
  },
}

function asJson(results: readonly TestResult[]): string {
  const tests = results.map((result) => ({
    id: result.id,
    status: result.status,
    message: located(result),
  }))
  return JSON.stringify({ tests }, undefined, 2)
}

function readable(result: TestResult): string {
  const { id, status, isOptional } = result
  return `${status}${isOptional ? ' (optional)' : ''}: ${id}\n  ${printable(located(result))}`
}

function summary(results: readonly TestResult[], version: string): string {
  const count = (wanted: string): number => results.filter(({ status }) => status === wanted).length
  const optional = results.filter(
    ({ status, isOptional }) => status === 'failed' && isOptional,
  ).length
  const failed = `${count('failed')} failed${optional > 0 ? ` (${optional} optional)` : ''}`
  const gap = count('passed') < results.length ? '\n' : ''
  return `${gap}${count('passed')} passed, ${failed}, ${count('unsupported')} unsupported, run as Minecraft ${version}.`
}
